<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.tube.internal.design.TubeSolver">
  <implementation class="org.wavewright.solver.tube.internal.design.TubeSolver"/>
  <property name="wavewright.serves" value="TravellingWaveTube"/>
  <service><provide interface="org.wavewright.core.Solver"/></service>
</scr:component>
