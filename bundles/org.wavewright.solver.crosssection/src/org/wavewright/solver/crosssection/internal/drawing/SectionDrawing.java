package org.wavewright.solver.crosssection.internal.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.figures.FigureDrawing;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Parameter;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** The view along the conductors. It is also drawn when they overlap, so that they can be dragged apart. */
final class SectionDrawing {
    private final SectionParts parts;
    private final Values values;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<DimensionLine> dimensions = new ArrayList<>();
    private final List<Part> selectable = new ArrayList<>();
    private final double left;
    private final double right;
    private final Span heights;
    /** How many of the first shapes are layers of air, which a coating covers while the other layers cover it. */
    private int airLayers;

    private SectionDrawing(SectionParts parts, Values values) {
        this.parts = parts;
        this.values = values;
        Rectangle extent = Partition.extent(parts.shapes());
        double margin =
                parts.shapes().x().equals(Bounds.NONE) ? Math.max(0.6 * extent.height(), 0.1 * extent.width()) : 0;
        if (extent.width() + margin == 0) {
            margin = 1e-3;
        }
        left = extent.left() - margin;
        right = extent.right() + margin;
        heights = extent.v();
    }

    static Drawing of(SectionParts parts, Values values) {
        var drawing = new SectionDrawing(parts, values);
        drawing.addLayers();
        var shaped = new PartDrawing(parts, values);
        drawing.shapes.addAll(drawing.airLayers, shaped.coatings(new Span(drawing.left, drawing.right)));
        drawing.shapes.addAll(shaped.dielectrics());
        drawing.selectable.addAll(shaped.parts(new Span(drawing.left, drawing.right)));
        List<CrossSectionStrip> strips = parts.section().getStrips();
        for (int i = 0; i < strips.size(); i++) {
            drawing.addRow(strips.get(i), i);
        }
        drawing.shapes.addAll(shaped.conductors());
        drawing.addWalls();
        shaped.dimensions(drawing.left).forEach(drawing::addOnce);
        String title = "Cross-section"
                + Stackups.namedBy(parts.section())
                        .map(stackup -> " on " + Labels.of(stackup))
                        .orElse("");
        return new Drawing("cross_section", title, drawing.shapes, drawing.dimensions, drawing.selectable);
    }

    private void addLayers() {
        List<CrossSectionLayer> layers = Stackups.layersOf(parts.section());
        boolean onBoard = BoardCut.of(parts.section()).isPresent();
        for (int i = 0; i < layers.size(); i++) {
            CrossSectionLayer layer = layers.get(i);
            Dielectric dielectric = BoardLayers.fillOf(layer);
            double bottom = parts.heightOf(i);
            double top = parts.heightOf(i + 1);
            Fill fill = dielectric == null ? Fill.AIR : Fill.of(dielectric, values);
            shapes.add(
                    fill.kind() == Fill.Kind.AIR ? airLayers++ : shapes.size(),
                    new Shape.Box(left, bottom, right - left, top - bottom, fill));
            selectable.add(new Part(layer, new Point(left, bottom), new Point(right, top), Optional.empty()));
            // Copper that carries a trace is dimensioned with that.
            if (!(layer instanceof CopperLayer)) {
                dimensions.add(DimensionLine.of(
                                onBoard ? Labels.nameOf(layer) : "h" + (i + 1),
                                new Point(right, bottom),
                                new Point(right, top),
                                Side.RIGHT,
                                0)
                        .boundTo(layer, Literals.CROSS_SECTION_LAYER__THICKNESS, values, 1));
            }
        }
    }

    private void addWalls() {
        CrossSection section = parts.section();
        if (parts.shapes().walls().hasFloor()) {
            shapes.add(new Shape.Box(left, 0, right - left, 0, Fill.GROUND));
        }
        if (parts.stack().isCovered()) {
            shapes.add(new Shape.Box(left, parts.stack().height(), right - left, 0, Fill.GROUND));
        }
        if (!parts.shapes().x().equals(Bounds.NONE)) {
            // Walls that no plane ends go on for ever.
            double beyond = 0.2 * (right - left);
            double bottom = heights.low() - (parts.shapes().walls().hasFloor() ? 0 : beyond);
            double top = heights.high() + (parts.stack().isCovered() ? 0 : beyond);
            shapes.add(new Shape.Box(left, bottom, 0, top - bottom, Fill.GROUND));
            shapes.add(new Shape.Box(right, bottom, 0, top - bottom, Fill.GROUND));
            addOnce(DimensionLine.of("a", new Point(left, bottom), new Point(right, bottom), Side.BELOW, 0)
                    .boundTo(section, Literals.CROSS_SECTION__WIDTH, values, 2));
        }
    }

    private void addRow(CrossSectionStrip strip, int index) {
        List<Rectangle> row = parts.row(strip);
        var place = DimensionLine.Binding.of(strip, Literals.CROSS_SECTION_STRIP__CENTRE, values, 1);
        for (Rectangle each : row) {
            Fill fill = strip.getRole() == StripRole.GROUND ? Fill.GROUND : Fill.METAL;
            shapes.addAll(FigureDrawing.shapes(parts.rowOf(strip).profile(each), fill));
            selectable.add(new Part(
                    strip,
                    new Point(each.left(), each.bottom()),
                    new Point(each.right(), each.top()),
                    Optional.of(place)));
        }
        String suffix = parts.section().getStrips().size() > 1 ? Integer.toString(index + 1) : "";
        Rectangle first = row.get(0);
        Rectangle last = row.get(row.size() - 1);
        boolean etched = parts.rowOf(strip).isEtched();
        boolean baseBelow = etched && !parts.rowOf(strip).hanging();
        double level = baseBelow ? last.bottom() : last.top();
        Side side = baseBelow ? Side.BELOW : Side.ABOVE;
        if (etched
                && values.find(strip, Literals.CROSS_SECTION_STRIP__TOP_WIDTH).isPresent()) {
            Span top = Span.centred(
                    (last.left() + last.right()) / 2, parts.rowOf(strip).topWidth());
            bind(
                    DimensionLine.of(
                            "top" + suffix,
                            new Point(top.low(), last.top()),
                            new Point(top.high(), last.top()),
                            Side.ABOVE,
                            0),
                    strip,
                    Literals.CROSS_SECTION_STRIP__TOP_WIDTH,
                    2);
        }
        var corner = new Point(last.left(), level);
        bind(
                DimensionLine.of("w" + suffix, corner, new Point(last.right(), level), side, 0),
                strip,
                Literals.CROSS_SECTION_STRIP__WIDTH,
                2.0 / row.size());
        if (row.size() > 1) {
            var before = new Point(row.get(row.size() - 2).right(), level);
            slot(strip, before, corner, side)
                    .ifPresentOrElse(
                            dimensions::add,
                            () -> bind(
                                    DimensionLine.of("s" + suffix, before, corner, side, 0),
                                    strip,
                                    Literals.CROSS_SECTION_STRIP__GAP,
                                    2.0 / (row.size() - 1)));
        }
        var foot = new Point(first.left(), first.bottom());
        if (isStated(strip, Literals.CROSS_SECTION_STRIP__THICKNESS)) {
            bind(
                    DimensionLine.of("t" + suffix, foot, new Point(first.left(), first.top()), Side.LEFT, 0),
                    strip,
                    Literals.CROSS_SECTION_STRIP__THICKNESS,
                    1);
        } else if (strip.getOn() instanceof CopperLayer copper) {
            var head = new Point(right, first.top());
            addOnce(DimensionLine.of(Labels.nameOf(copper), new Point(right, first.bottom()), head, Side.RIGHT, 0)
                    .boundTo(copper, Literals.CROSS_SECTION_LAYER__THICKNESS, values, 1));
        }
        boolean hangs = first.height() > 0 && isSame(first.height(), parts.base(strip) - first.bottom());
        if (isStated(strip, Literals.CROSS_SECTION_STRIP__ELEVATION) && !hangs) {
            var base = new Point(first.left(), parts.base(strip));
            bind(
                    DimensionLine.of("y" + suffix, base, foot, Side.LEFT, 0),
                    strip,
                    Literals.CROSS_SECTION_STRIP__ELEVATION,
                    foot.y() < base.y() ? -1 : 1);
        }
        if (isStated(strip, Literals.CROSS_SECTION_STRIP__CENTRE)) {
            var centre = new Point((first.left() + last.right()) / 2, first.bottom());
            bind(
                    DimensionLine.of("x" + suffix, new Point(0, 0), centre, Side.BELOW, 0),
                    strip,
                    Literals.CROSS_SECTION_STRIP__CENTRE,
                    centre.x() < 0 ? -1 : 1);
        }
    }

    /** Where a pair encloses another conductor, as in coplanar guide, shows the parameter that gives the slot beside it. */
    private Optional<DimensionLine> slot(CrossSectionStrip pair, Point from, Point to, Side side) {
        for (CrossSectionStrip other : parts.section().getStrips()) {
            Rectangle inner = parts.row(other).get(parts.row(other).size() - 1);
            if (parts.row(pair).size() > 2 || inner.left() <= from.x() || inner.right() >= to.x()) {
                continue;
            }
            var names = new HashSet<>(Expressions.names(values.expression(pair, Literals.CROSS_SECTION_STRIP__GAP)));
            names.removeAll(Expressions.names(values.expression(other, Literals.CROSS_SECTION_STRIP__WIDTH)));
            names.removeAll(Expressions.names(values.expression(other, Literals.CROSS_SECTION_STRIP__GAP)));
            double width = to.x() - inner.right();
            for (Parameter parameter : values.design().getParameters()) {
                if (names.contains(parameter.getName())
                        && isSame(width, values.parameter(parameter).value())) {
                    return Optional.of(
                            DimensionLine.of(Labels.nameOf(parameter), new Point(inner.right(), to.y()), to, side, 0)
                                    .boundTo(parameter, Literals.PARAMETER__VALUE, values, 1));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSame(double length, double other) {
        return Math.abs(length - other) < 1e-9 * length;
    }

    private boolean isStated(CrossSectionStrip strip, EAttribute attribute) {
        return !values.expression(strip, attribute).equals("0");
    }

    private void bind(DimensionLine line, CrossSectionStrip strip, EAttribute attribute, double gain) {
        addOnce(line.boundTo(strip, attribute, values, gain));
    }

    /** A parameter that several conductors share is shown only once. */
    private void addOnce(DimensionLine bound) {
        if (dimensions.stream()
                .noneMatch(other -> other.symbol().equals(bound.symbol()) && other.value() == bound.value())) {
            dimensions.add(bound);
        }
    }
}
