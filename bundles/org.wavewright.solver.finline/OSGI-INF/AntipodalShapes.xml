<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.finline.internal.adapter.AntipodalShapes">
  <implementation class="org.wavewright.solver.finline.internal.adapter.AntipodalShapes"/>
  <property name="wavewright.serves" value="AntipodalFinLine"/>
  <service><provide interface="org.wavewright.core.translation.ShapeProvider"/></service>
</scr:component>
