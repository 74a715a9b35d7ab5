<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.helix.HelixWaves">
  <implementation class="com.example.helix.HelixWaves"/>
  <service><provide interface="org.wavewright.core.periodic.PeriodicProvider"/></service>
</scr:component>
