<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.wavewright.ui.results.viewers">
    <viewer id="com.example.helix.gain" name="Gain" class="com.example.helix.GainViewer"/>
  </extension>
</plugin>
