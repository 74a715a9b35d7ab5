<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.solver.finline.internal.adapter.AntipodalPresenter">
  <implementation class="org.wavewright.solver.finline.internal.adapter.AntipodalPresenter"/>
  <property name="wavewright.serves" value="AntipodalFinLine"/>
  <service><provide interface="org.wavewright.diagram.Presenter"/></service>
</scr:component>
