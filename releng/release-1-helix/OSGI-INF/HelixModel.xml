<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.helix.HelixModel">
  <implementation class="com.example.helix.HelixModel"/>
  <service><provide interface="org.wavewright.model.extension.ModelExtension"/></service>
</scr:component>
