package org.wavewright.solver.meander.internal;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.wave.Meander;

/** Draws a few strips of a meander line from above and in section. The first strip starts at x = 0. */
public final class MeanderPresenter implements Presenter {
    private static final int STRIPS_IN_SECTION = 4;
    private static final int FEWEST_STRIPS_IN_PLAN = 4;
    private static final int MOST_STRIPS_IN_PLAN = 24;

    /** A top higher than this many widths of the section would leave the strips too small to see. */
    private static final double TALLEST = 1;

    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        var line = (MeanderLine) structure;
        Meander meander = MeanderInput.meander(line, values);
        return List.of(plan(line, meander, values), section(line, meander.array(), values));
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, List.of("meander_line", "meander_slow_wave_circuit"));
    }

    private static Drawing plan(MeanderLine line, Meander meander, Values values) {
        double width = meander.array().width();
        double pitch = meander.array().pitch();
        double length = meander.length();
        int strips = 2
                * (int) Math.max(
                        FEWEST_STRIPS_IN_PLAN / 2.0, Math.min(MOST_STRIPS_IN_PLAN / 2.0, 0.9 * length / pitch));
        // As in the shapes, the links lie within the length. Their centre lines are at 0 and at the reach.
        double half = Math.min(width, length / 2) / 2;
        double reach = length - 2 * half;
        double margin = pitch / 2;
        double end = (strips - 1) * pitch + width + margin;
        var outline = new ArrayList<Point>(List.of(new Point(-margin, -half)));
        var back = new ArrayList<Point>(List.of(new Point(-margin, half)));
        for (int strip = 0; strip < strips; strip++) {
            boolean rising = strip % 2 == 0;
            double from = rising ? 0 : reach;
            double lowerSide = strip * pitch + (rising ? width : 0);
            double upperSide = strip * pitch + (rising ? 0 : width);
            outline.addAll(List.of(new Point(lowerSide, from - half), new Point(lowerSide, reach - from - half)));
            back.addAll(List.of(new Point(upperSide, from + half), new Point(upperSide, reach - from + half)));
        }
        outline.addAll(List.of(new Point(end, -half), new Point(end, half)));
        Collections.reverse(back);
        outline.addAll(back);
        return new Drawing(
                "plan",
                "Plan",
                List.of(
                        new Shape.Box(
                                -margin, -half - margin, end + margin, length + 2 * margin, substrate(line, values)),
                        new Shape.Polygon(outline, Fill.METAL)),
                List.of(
                        DimensionLine.of("L", new Point(0, -half), new Point(0, length - half), Side.LEFT, 0)
                                .boundTo(line, Literals.MEANDER_LINE__STRIP_LENGTH, values, 1),
                        DimensionLine.of("w", new Point(0, half), new Point(width, half), Side.BELOW, 0)
                                .boundTo(line, Literals.MEANDER_LINE__STRIP_WIDTH, values, 1),
                        DimensionLine.of(
                                        "gap",
                                        new Point(width, reach - half),
                                        new Point(pitch, reach - half),
                                        Side.ABOVE,
                                        0)
                                .boundTo(line, Literals.MEANDER_LINE__GAP, values, 1)));
    }

    private static Drawing section(MeanderLine line, StripArray array, Values values) {
        double left = -array.gap() / 2;
        double span = STRIPS_IN_SECTION * array.pitch();
        double right = left + span;
        double surface = array.substrateHeight();
        double top = Math.min(array.topHeight(), surface + TALLEST * Math.max(span, surface));
        double plate = Math.max(span, top) / 50;
        var shapes = new ArrayList<Shape>(List.of(
                new Shape.Box(left, surface, span, top - surface, Fill.AIR),
                new Shape.Box(left, 0, span, surface, substrate(line, values)),
                new Shape.Box(left, -plate, span, plate, new Fill(Fill.Kind.GROUND, "ground"))));
        for (int strip = 0; strip < STRIPS_IN_SECTION; strip++) {
            shapes.add(new Shape.Box(strip * array.pitch(), surface, array.width(), 0, Fill.METAL));
        }
        if (array.top() == Boundary.ELECTRIC) {
            shapes.add(new Shape.Box(left, top, span, plate, new Fill(Fill.Kind.GROUND, "ground")));
        } else {
            shapes.add(new Shape.Line(List.of(new Point(left, top), new Point(right, top)), Shape.Stroke.DASHED));
            shapes.add(new Shape.Note(new Point(left + 0.75 * span, top), "magnetic wall"));
        }
        if (top < array.topHeight()) {
            shapes.add(new Shape.Note(new Point(left + span / 2, (surface + top) / 2), "air not to scale"));
        }
        var edge = new Point(array.width(), surface);
        return new Drawing(
                "section",
                "Cross-section",
                shapes,
                List.of(
                        DimensionLine.of("w", new Point(0, surface), edge, Side.ABOVE, 0)
                                .boundTo(line, Literals.MEANDER_LINE__STRIP_WIDTH, values, 1),
                        DimensionLine.of("gap", edge, new Point(array.pitch(), surface), Side.ABOVE, 0)
                                .boundTo(line, Literals.MEANDER_LINE__GAP, values, 1),
                        DimensionLine.of("h1", new Point(left, 0), new Point(left, surface), Side.LEFT, 0)
                                .boundTo(line, Literals.MEANDER_LINE__SUBSTRATE_HEIGHT, values, 1),
                        DimensionLine.of("h2", new Point(right, 0), new Point(right, top), Side.RIGHT, 0)
                                .boundTo(line, Literals.MEANDER_LINE__TOP_HEIGHT, values, array.topHeight() / top)));
    }

    private static Fill substrate(MeanderLine line, Values values) {
        return Fill.of(MeanderInput.substrate(line, values), values);
    }
}
