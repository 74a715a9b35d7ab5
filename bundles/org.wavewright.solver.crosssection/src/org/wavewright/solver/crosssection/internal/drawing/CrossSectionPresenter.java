package org.wavewright.solver.crosssection.internal.drawing;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.diagram.targets.Target;
import org.wavewright.diagram.targets.TargetAdvisor;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** Draws cross-sections, and offers their templates and actions. */
public final class CrossSectionPresenter implements Presenter, TargetAdvisor {
    private static final List<String> TEMPLATES = List.of(
            "pcb_microstrip",
            "pcb_microstrip_pair",
            "pcb_stripline",
            "pcb_stripline_pair",
            "pcb_coplanar",
            "pcb_coplanar_pair",
            "pcb_grounded_coplanar",
            "pcb_grounded_coplanar_pair",
            "coaxial_line",
            "fr4_microstrip",
            "rough_microstrip",
            "rough_stripline",
            "microstrip",
            "stripline",
            "coupled_microstrip_thin",
            "coupled_microstrip_thick",
            "coupled_stripline",
            "suspended_substrate",
            "rectangular_bars",
            "broadside_coupled",
            "coplanar_waveguide",
            "free_cross_section");

    @Override
    public EClass structureType() {
        return Literals.CROSS_SECTION;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        return List.of(SectionDrawing.of(SectionParts.read((CrossSection) structure, values), values));
    }

    @Override
    public List<Target> targets(Structure drawn, DimensionLine.Binding dimension, Values values) {
        return drawn instanceof CrossSection section ? LineTargets.of(section, values) : List.of();
    }

    @Override
    public Optional<Readout> readout(Structure structure) {
        return Optional.of(LineTargets.readout((CrossSection) structure));
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, TEMPLATES);
    }

    @Override
    public List<StructureAction> actions(Structure structure) {
        return structure instanceof CrossSection section ? new SectionActions(section).all() : List.of();
    }

    @Override
    public List<DrawingTool> tools(Structure structure) {
        return new SectionTools((CrossSection) structure).all();
    }
}
