<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.wavewright.studies.Studies">
  <implementation class="org.wavewright.studies.Studies"/>
  <service><provide interface="org.wavewright.core.run.StudyProvider"/></service>
</scr:component>
