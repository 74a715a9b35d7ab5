<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.crosssection.internal.skin.SkinSolver">
  <implementation class="org.wavewright.solver.crosssection.internal.skin.SkinSolver"/>
  <service><provide interface="org.wavewright.core.product.ConductorImpedanceProvider"/></service>
</scr:component>
