<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.crosssection.internal.block.CrossSectionBlock">
  <implementation class="org.wavewright.solver.crosssection.internal.block.CrossSectionBlock"/>
  <property name="wavewright.serves" value="CrossSection"/>
  <service><provide interface="org.wavewright.core.block.BlockProvider"/></service>
</scr:component>
