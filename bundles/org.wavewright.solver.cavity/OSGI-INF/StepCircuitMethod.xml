<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.cavity.internal.method.StepCircuitMethod">
  <implementation class="org.wavewright.solver.cavity.internal.method.StepCircuitMethod"/>
  <property name="wavewright.serves" value="FinStepCavity"/>
  <service><provide interface="org.wavewright.core.Solver"/></service>
</scr:component>
