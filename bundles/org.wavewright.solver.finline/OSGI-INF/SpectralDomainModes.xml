<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.finline.internal.adapter.SpectralDomainModes">
  <implementation class="org.wavewright.solver.finline.internal.adapter.SpectralDomainModes"/>
  <service><provide interface="org.wavewright.core.product.GuideModesProvider"/></service>
</scr:component>
