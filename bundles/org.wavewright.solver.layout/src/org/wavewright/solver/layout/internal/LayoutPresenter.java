package org.wavewright.solver.layout.internal;

import java.net.URL;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Structure;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.values.Values;

/** Draws planar layouts, and offers their templates, actions and tools. */
public final class LayoutPresenter implements Presenter {
    private static final List<String> TEMPLATES =
            List.of("stub_filter", "shorted_stub", "meander_round", "meander_v", "ladder", "interdigital");

    @Override
    public EClass structureType() {
        return Literals.PLANAR_LAYOUT;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        Plan plan = Plan.read((PlanarLayout) structure, values);
        return List.of(PlanDrawing.of(plan, values), SideDrawing.of(plan, values));
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, TEMPLATES);
    }

    @Override
    public List<StructureAction> actions(Structure structure) {
        return structure instanceof PlanarLayout layout ? new LayoutActions(layout).all() : List.of();
    }

    @Override
    public List<DrawingTool> tools(Structure structure) {
        return new LayoutTools((PlanarLayout) structure).all();
    }
}
