<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.circuit.internal.CircuitBlocks">
  <implementation class="org.wavewright.solver.circuit.internal.CircuitBlocks"/>
  <property name="wavewright.serves" value="Circuit"/>
  <service><provide interface="org.wavewright.core.block.BlockProvider"/></service>
</scr:component>
