<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.helix.HelixMaterials">
  <implementation class="com.example.helix.HelixMaterials"/>
  <service>
    <provide interface="org.wavewright.core.material.MaterialProvider"/>
    <provide interface="org.wavewright.model.extension.MaterialCatalog"/>
  </service>
</scr:component>
