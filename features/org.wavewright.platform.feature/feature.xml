<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wavewright.platform.feature" label="Platform for Wavewright" version="1.0.0.qualifier" provider-name="Wavewright">
  <description>What the product needs and an existing Eclipse has already: the platform, and a way to start it.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <includes id="org.wavewright.feature" version="0.0.0"/>
  <includes id="org.wavewright.swt.feature" version="0.0.0"/>

  <!-- It works only under our launcher; an existing Eclipse installs bundles in its own way. -->
  <plugin id="org.wavewright.ui.addons" version="0.0.0"/>

  <!-- Parts of the platform that no manifest of ours asks for. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.editors" version="0.0.0"/>
  <plugin id="org.eclipse.ui.ide.application" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>

  <!-- Those of Eclipse's RCP feature for one window system. On macOS they bring About, Preferences and Quit. -->
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" ws="win32"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
  <plugin id="org.eclipse.ui.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>

  <!-- Batik's CSS engine needs this, but its generated manifest calls that optional. -->
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
</feature>
