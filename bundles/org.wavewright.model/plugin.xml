<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:wavewright:model:1" class="org.wavewright.model.WavePackage" genModel="model/wavewright.genmodel"/>
    <package uri="urn:wavewright:figures" class="org.wavewright.model.figures.FiguresPackage"/>
    <package uri="urn:wavewright:planar" class="org.wavewright.model.planar.PlanarPackage"/>
    <package uri="urn:wavewright:sections" class="org.wavewright.model.sections.SectionsPackage"/>
    <package uri="urn:wavewright:finline" class="org.wavewright.model.finline.FinlinePackage"/>
    <package uri="urn:wavewright:materials" class="org.wavewright.model.materials.MaterialsPackage"/>
    <package uri="urn:wavewright:stackup" class="org.wavewright.model.stackup.StackupPackage"/>
    <package uri="urn:wavewright:tube" class="org.wavewright.model.tube.TubePackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="wws" class="org.wavewright.model.io.DesignResourceFactory"/>
  </extension>
</plugin>
