package org.wavewright.solver.cavity.internal.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.BrickCavity;
import org.wavewright.model.CavityPart;
import org.wavewright.model.CavitySheet;
import org.wavewright.model.FinArrangement;
import org.wavewright.model.FinLineCavity;
import org.wavewright.model.FinStepCavity;
import org.wavewright.model.RectangularCavity;
import org.wavewright.model.SlabCavity;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Parts;

/** The dimensions of what is inside each kind of cavity. */
final class PartDimensions {
    /** More rows than this would crowd out the drawing; the properties still show every value. */
    private static final int MOST_ALONG_AN_AXIS = 5;

    private PartDimensions() {}

    static void addTo(View view, RectangularCavity model, Cavity cavity, Values values) {
        double a = cavity.a();
        double b = cavity.b();
        if (model instanceof SlabCavity && view.shows(0)) {
            centred(view, "s", 0, a, cavity.side(view.other(0)), model, Literals.SLAB_CAVITY__SLAB_THICKNESS, values);
        } else if (model instanceof FinLineCavity line) {
            finLine(view, line, cavity, values);
        } else if (model instanceof FinStepCavity && view.shows(1)) {
            boolean side = view.shows(2);
            centred(
                    view,
                    "d1",
                    1,
                    b,
                    side ? cavity.c() / 2 : a / 2,
                    model,
                    Literals.FIN_STEP_CAVITY__FIRST_SLOT_WIDTH,
                    values);
            centred(
                    view,
                    "d2",
                    1,
                    b,
                    side ? cavity.c() : a / 2,
                    model,
                    Literals.FIN_STEP_CAVITY__SECOND_SLOT_WIDTH,
                    values);
        } else if (model instanceof BrickCavity bricks) {
            Stream.<List<? extends CavityPart>>of(bricks.getBricks(), bricks.getMetals(), bricks.getSheets())
                    .forEach(parts ->
                            parts.forEach(part -> part(view, part, Parts.region(bricks, part, values), values)));
        }
    }

    private static void finLine(View view, FinLineCavity line, Cavity cavity, Values values) {
        double a = cavity.a();
        EAttribute thickness = Literals.FIN_LINE_CAVITY__SUBSTRATE_THICKNESS;
        double s = values.get(line, thickness);
        if (view.shows(0) && line.getSubstrate() != null) {
            double top = cavity.side(view.other(0));
            if (line.getArrangement() == FinArrangement.UNILATERAL) {
                view.dimension("s", 0, a / 2, a / 2 - s, top, line, thickness, 1);
            } else {
                centred(view, "s", 0, a, top, line, thickness, values);
            }
        }
        if (view.shows(1)) {
            double fins = line.getArrangement() == FinArrangement.BILATERAL ? (a + s) / 2 : a / 2;
            centred(
                    view,
                    "d",
                    1,
                    cavity.b(),
                    view.shows(0) ? fins : cavity.c(),
                    line,
                    Literals.FIN_LINE_CAVITY__SLOT_WIDTH,
                    values);
        }
    }

    private static void centred(
            View view,
            String symbol,
            int axis,
            double side,
            double at,
            EObject owner,
            EAttribute attribute,
            Values values) {
        Span span = Span.centred(side / 2, values.get(owner, attribute));
        view.dimension(symbol, axis, span.low(), span.high(), at, owner, attribute, 2);
    }

    /** Each coordinate that was given is shown as a distance from the low wall. */
    private static void part(View view, CavityPart part, Brick region, Values values) {
        view.selectable(part, region);
        for (int axis = 0; axis < 3; axis++) {
            boolean isNormal =
                    part instanceof CavitySheet sheet && sheet.getNormal().getValue() == axis;
            List<EAttribute> attributes = isNormal
                    ? List.of(Literals.CAVITY_SHEET__AT)
                    : List.of(Parts.STARTS.get(axis), Parts.ENDS.get(axis));
            for (EAttribute attribute : attributes) {
                if (view.shows(axis)
                        && values.has(part, attribute)
                        && view.dimensionsAlong(axis) < MOST_ALONG_AN_AXIS) {
                    String symbol = Labels.nameOf(part) + " " + attribute.getName();
                    view.dimension(
                            symbol,
                            axis,
                            0,
                            values.get(part, attribute),
                            region.along(view.other(axis)).high(),
                            part,
                            attribute,
                            1);
                }
            }
        }
    }
}
