<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.planar.internal.slowwave.FullWaveLayout">
  <implementation class="org.wavewright.solver.planar.internal.slowwave.FullWaveLayout"/>
  <property name="wavewright.serves" value="PlanarLayout"/>
  <service>
    <provide interface="org.wavewright.core.Solver"/>
    <provide interface="org.wavewright.core.block.BlockProvider"/>
    <provide interface="org.wavewright.core.product.DispersionProvider"/>
  </service>
</scr:component>
