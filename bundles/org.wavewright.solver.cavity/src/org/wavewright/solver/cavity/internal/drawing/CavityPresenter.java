package org.wavewright.solver.cavity.internal.drawing;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.BrickCavity;
import org.wavewright.model.CavityBrick;
import org.wavewright.model.Dielectric;
import org.wavewright.model.FinLineCavity;
import org.wavewright.model.FinStepCavity;
import org.wavewright.model.RectangularCavity;
import org.wavewright.model.SlabCavity;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Cavities;

/** Draws every kind of cavity from three sides. */
public final class CavityPresenter implements Presenter {
    private static final List<String> TEMPLATES =
            List.of("slab_cavity", "fin_line_cavity", "fin_step_cavity", "brick_cavity");

    @Override
    public EClass structureType() {
        return Literals.RECTANGULAR_CAVITY;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        var model = (RectangularCavity) structure;
        Cavity cavity = Cavity.of(Cavities.shapesOf(model, values));
        List<Fill> fills = dielectrics(model)
                .map(dielectric -> Fill.of(dielectric, values))
                .toList();
        var section = new View(model, values, cavity, 0, 1);
        var plan = new View(model, values, cavity, 0, 2);
        var side = new View(model, values, cavity, 2, 1);
        Stream.of(section, plan, side).forEach(view -> PartDimensions.addTo(view, model, cavity, values));
        var drawings = new ArrayList<>(List.of(
                section.drawing("section", "Section (x across, y up)", fills),
                plan.drawing("plan", "Plan (x across, z up)", fills),
                side.drawing("side", "Side (z across, y up)", fills)));
        if (model instanceof FinStepCavity) {
            // Only the side view shows the step.
            Collections.rotate(drawings, 1);
        }
        return drawings;
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, TEMPLATES);
    }

    @Override
    public List<StructureAction> actions(Structure structure) {
        return structure instanceof BrickCavity bricks ? PartActions.of(bricks) : List.of();
    }

    /** Returns the dielectric of each filling. */
    private static Stream<Dielectric> dielectrics(RectangularCavity model) {
        if (model instanceof BrickCavity bricks) {
            return bricks.getBricks().stream().map(CavityBrick::getDielectric);
        } else if (model instanceof SlabCavity slab) {
            return Stream.of(slab.getSlab());
        }
        return model instanceof FinLineCavity line ? Stream.ofNullable(line.getSubstrate()) : Stream.empty();
    }
}
