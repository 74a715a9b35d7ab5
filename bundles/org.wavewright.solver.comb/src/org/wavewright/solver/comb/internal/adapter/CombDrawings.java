package org.wavewright.solver.comb.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.Comb;
import org.wavewright.model.Dielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.fingers.CombSection;

/** The plan and the cross-section of a comb. A long comb is shown by its first few fingers. */
final class CombDrawings {
    private static final int MOST_SHOWN = 7;

    private final Comb comb;
    private final Values values;
    private final CombInput input;
    private final CombSection section;
    private final int shown;
    private final double left;
    private final double width;

    CombDrawings(Comb comb, Values values) {
        this.comb = comb;
        this.values = values;
        input = CombInput.of(comb, values);
        section = input.section();
        shown = Math.min(MOST_SHOWN, input.count().orElse(MOST_SHOWN));
        left = -section.pitch() / 2;
        width = shown * section.pitch() + section.width();
    }

    /** Seen from the cover, with the fingers along y. */
    Drawing plan() {
        double end = input.length() + input.tipLength();
        double gap = input.endGap().orElse(end / 12);
        double bottom = input.isHalfWave() ? -gap : 0;
        double wall = end / 25;
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Box(left, bottom, width, end + gap - bottom, fill(comb.getFilling())));
        if (section.slabThickness() > 0) {
            double reach = input.tipLength() > 0 ? input.length() : end + gap;
            shapes.add(new Shape.Box(left, bottom, width, reach - bottom, fill(comb.getSlab())));
        }
        // Without an end gap the model has no walls at the tips, only their capacitance.
        if (input.endGap().isPresent()) {
            shapes.add(new Shape.Box(left, end + gap, width, wall, Fill.GROUND));
        }
        if (input.endGap().isPresent() || !input.isHalfWave()) {
            shapes.add(new Shape.Box(left, bottom - wall, width, wall, Fill.GROUND));
        }
        for (int i = 0; i < shown; i++) {
            shapes.add(new Shape.Box(i * section.pitch(), 0, section.width(), end, Fill.METAL));
        }
        addPorts(shapes);
        double last = (shown - 1) * section.pitch() + section.width();
        List<DimensionLine> dimensions = new ArrayList<>(across(end, Side.ABOVE));
        dimensions.add(upright("l", 0, 0, input.length(), Side.LEFT, 0, Literals.COMB__LENGTH));
        if (input.tipLength() > 0) {
            dimensions.add(upright("tip", 0, input.length(), end, Side.LEFT, 0, Literals.COMB__TIP_LENGTH));
        }
        if (input.endGap().isPresent()) {
            dimensions.add(upright("g", last, end, end + gap, Side.RIGHT, 0, Literals.COMB__END_GAP));
        }
        return new Drawing("plan", title("Plan"), shapes, dimensions);
    }

    /** A cut across the fingers, through the slab if there is one. */
    Drawing section() {
        double spacing = section.planeSpacing();
        double wall = spacing / 25;
        double top = section.height() + section.thickness();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Box(left, 0, width, spacing, fill(comb.getFilling())));
        if (section.slabThickness() > 0) {
            shapes.add(new Shape.Box(left, 0, width, section.slabThickness(), fill(comb.getSlab())));
        }
        shapes.add(new Shape.Box(left, -wall, width, wall, Fill.GROUND));
        shapes.add(new Shape.Box(left, spacing, width, wall, Fill.GROUND));
        for (int i = 0; i < shown; i++) {
            shapes.add(new Shape.Box(
                    i * section.pitch(), section.height(), section.width(), section.thickness(), Fill.METAL));
        }
        List<DimensionLine> dimensions = new ArrayList<>(across(section.height(), Side.BELOW));
        dimensions.add(upright("h", 0, 0, section.height(), Side.LEFT, 0, Literals.COMB__HEIGHT));
        if (section.thickness() > 0) {
            dimensions.add(upright("t", 0, section.height(), top, Side.LEFT, 0, Literals.COMB__THICKNESS));
        }
        boolean slabIsGiven = values.has(comb, Literals.COMB__SLAB_THICKNESS);
        if (slabIsGiven) {
            dimensions.add(upright(
                    "slab", left + width, 0, section.slabThickness(), Side.RIGHT, 0, Literals.COMB__SLAB_THICKNESS));
        }
        dimensions.add(
                upright("b", left + width, 0, spacing, Side.RIGHT, slabIsGiven ? 1 : 0, Literals.COMB__PLANE_SPACING));
        return new Drawing("section", title("Cross-section"), shapes, dimensions);
    }

    private void addPorts(List<Shape> shapes) {
        if (input.count().isEmpty()) {
            return;
        }
        double y = input.isHalfWave() ? input.length() / 25 : input.length();
        shapes.add(new Shape.Line(List.of(new Point(left, y), new Point(0, y)), Shape.Stroke.ARROW));
        if (shown == input.count().getAsInt()) {
            double last = (shown - 1) * section.pitch() + section.width();
            shapes.add(new Shape.Line(List.of(new Point(last, y), new Point(left + width, y)), Shape.Stroke.ARROW));
        }
    }

    private List<DimensionLine> across(double y, Side side) {
        Point start = new Point(0, y);
        return List.of(
                DimensionLine.of("w", start, new Point(section.width(), y), side, 0)
                        .boundTo(comb, Literals.COMB__FINGER_WIDTH, values, 1),
                DimensionLine.of("p", start, new Point(section.pitch(), y), side, 1)
                        .boundTo(comb, Literals.COMB__PITCH, values, 1));
    }

    private DimensionLine upright(
            String symbol, double x, double from, double to, Side side, int level, EAttribute attribute) {
        return DimensionLine.of(symbol, new Point(x, from), new Point(x, to), side, level)
                .boundTo(comb, attribute, values, 1);
    }

    private String title(String view) {
        if (input.count().isEmpty()) {
            return view + " of part of the endless comb";
        }
        return shown < input.count().getAsInt()
                ? view + " of " + shown + " of the " + input.count().getAsInt() + " fingers"
                : view;
    }

    private Fill fill(@Nullable Dielectric dielectric) {
        return dielectric == null ? Fill.AIR : Fill.of(dielectric, values);
    }
}
