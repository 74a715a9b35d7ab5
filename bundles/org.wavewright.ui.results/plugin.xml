<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="viewers" name="Result Viewers" schema="schema/viewers.exsd"/>

  <extension point="org.wavewright.ui.results.viewers">
    <viewer id="org.wavewright.ui.results.plots" name="Plots" order="10"
        class="org.wavewright.ui.results.internal.plot.PlotViewer"/>
    <viewer id="org.wavewright.ui.results.tables" name="Tables" order="20"
        class="org.wavewright.ui.results.internal.table.TablesViewer"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.wavewright.ui.results.view" name="Results" category="org.eclipse.ui"
        icon="platform:/plugin/org.wavewright.ui/icons/model/Analysis.svg"
        class="org.wavewright.ui.results.internal.view.ResultsView"/>
  </extension>
  <!-- Properties stays with the editor's selection while this view is active. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.wavewright.ui.results.view"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.wavewright.ui.perspective">
      <view id="org.wavewright.ui.results.view" relative="org.wavewright.ui.right" relationship="stack"/>
      <viewShortcut id="org.wavewright.ui.results.view"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.wavewright.ui.results.internal.view.ResultsStartup"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.wavewright.ui.results.run" name="Run Analysis" categoryId="org.eclipse.ui.category.project"
        description="Solves the analysis or study that the Results view shows"/>
    <command id="org.wavewright.ui.results.store" name="Stored Results" categoryId="org.eclipse.ui.category.project"
        description="Shows how much room the stored results take, and clears them"
        defaultHandler="org.wavewright.ui.results.internal.view.StoreHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.wavewright.ui.results.run" class="org.wavewright.ui.results.internal.view.RunHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <adapt type="org.eclipse.emf.edit.domain.IEditingDomainProvider"/>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.wavewright.ui.results.run" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.wavewright.ui.results.menu" label="Analysis" mnemonic="A">
        <command commandId="org.wavewright.ui.results.run" mnemonic="R"/>
        <command commandId="org.wavewright.ui.results.store" label="Stored Results…" mnemonic="S"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
