<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.helix.HelixPresenter">
  <implementation class="com.example.helix.HelixPresenter"/>
  <service><provide interface="org.wavewright.diagram.Presenter"/></service>
</scr:component>
