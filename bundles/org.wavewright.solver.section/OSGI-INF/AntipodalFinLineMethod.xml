<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.section.internal.adapter.AntipodalFinLineMethod">
  <implementation class="org.wavewright.solver.section.internal.adapter.AntipodalFinLineMethod"/>
  <property name="wavewright.serves" value="AntipodalFinLine"/>
  <service>
    <provide interface="org.wavewright.core.Solver"/>
    <provide interface="org.wavewright.core.block.BlockProvider"/>
    <provide interface="org.wavewright.core.product.FieldProvider"/>
  </service>
</scr:component>
