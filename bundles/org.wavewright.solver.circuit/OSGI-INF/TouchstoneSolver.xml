<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.circuit.internal.TouchstoneSolver">
  <implementation class="org.wavewright.solver.circuit.internal.TouchstoneSolver"/>
  <property name="wavewright.serves" value="TouchstoneNetwork"/>
  <service><provide interface="org.wavewright.core.Solver"/></service>
</scr:component>
