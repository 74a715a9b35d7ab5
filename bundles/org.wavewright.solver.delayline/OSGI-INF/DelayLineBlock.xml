<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.delayline.internal.design.DelayLineBlock">
  <implementation class="org.wavewright.solver.delayline.internal.design.DelayLineBlock"/>
  <property name="wavewright.serves" value="DelayLine"/>
  <service><provide interface="org.wavewright.core.block.BlockProvider"/></service>
</scr:component>
