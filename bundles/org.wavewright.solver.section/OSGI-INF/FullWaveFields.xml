<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.section.internal.adapter.FullWaveFields">
  <implementation class="org.wavewright.solver.section.internal.adapter.FullWaveFields"/>
  <service><provide interface="org.wavewright.core.product.SectionFieldProvider"/></service>
</scr:component>
