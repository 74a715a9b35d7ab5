<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wavewright.feature" label="Wavewright" version="1.0.0.qualifier" provider-name="Wavewright">
  <description>An IDE and a command line for guided-wave microwave structures.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.wavewright.addons" version="0.0.0"/>
  <plugin id="org.wavewright.cli" version="0.0.0"/>
  <plugin id="org.wavewright.core" version="0.0.0"/>
  <plugin id="org.wavewright.diagram" version="0.0.0"/>
  <plugin id="org.wavewright.diagram.figures" version="0.0.0"/>
  <plugin id="org.wavewright.editing" version="0.0.0"/>
  <plugin id="org.wavewright.launcher" version="0.0.0"/>
  <plugin id="org.wavewright.model" version="0.0.0"/>
  <plugin id="org.wavewright.model.edit" version="0.0.0"/>
  <plugin id="org.wavewright.network" version="0.0.0"/>
  <plugin id="org.wavewright.numerics" version="0.0.0"/>
  <plugin id="org.wavewright.physics" version="0.0.0"/>
  <plugin id="org.wavewright.report" version="0.0.0"/>
  <plugin id="org.wavewright.scene" version="0.0.0"/>
  <plugin id="org.wavewright.solver.cavity" version="0.0.0"/>
  <plugin id="org.wavewright.solver.circuit" version="0.0.0"/>
  <plugin id="org.wavewright.solver.comb" version="0.0.0"/>
  <plugin id="org.wavewright.solver.crosssection" version="0.0.0"/>
  <plugin id="org.wavewright.solver.delayline" version="0.0.0"/>
  <plugin id="org.wavewright.solver.finline" version="0.0.0"/>
  <plugin id="org.wavewright.solver.layout" version="0.0.0"/>
  <plugin id="org.wavewright.solver.meander" version="0.0.0"/>
  <plugin id="org.wavewright.solver.planar" version="0.0.0"/>
  <plugin id="org.wavewright.solver.rod" version="0.0.0"/>
  <plugin id="org.wavewright.solver.section" version="0.0.0"/>
  <plugin id="org.wavewright.solver.tube" version="0.0.0"/>
  <plugin id="org.wavewright.studies" version="0.0.0"/>
  <plugin id="org.wavewright.ui" version="0.0.0"/>
  <plugin id="org.wavewright.ui.editor" version="0.0.0"/>
  <plugin id="org.wavewright.ui.results" version="0.0.0"/>
  <plugin id="wrapped.openblas.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
  <plugin id="wrapped.openblas.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="wrapped.openblas.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="wrapped.openblas.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="wrapped.openblas.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
</feature>
