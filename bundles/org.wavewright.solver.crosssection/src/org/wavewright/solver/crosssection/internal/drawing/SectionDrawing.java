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
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Parameter;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Rectangle;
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

    private SectionDrawing(SectionParts parts, Values values) {
        this.parts = parts;
        this.values = values;
        List<Rectangle> conductors = parts.conductors();
        double from = conductors.stream().mapToDouble(Rectangle::left).min().orElse(0);
        double to = conductors.stream().mapToDouble(Rectangle::right).max().orElse(0);
        double height = conductors.stream()
                .mapToDouble(Rectangle::top)
                .reduce(parts.heightOf(parts.layers().size()), Math::max);
        double margin = Math.max(0.6 * height, 0.1 * (to - from));
        left = from - (margin > 0 ? margin : 1e-3);
        right = to + (margin > 0 ? margin : 1e-3);
    }

    static Drawing of(SectionParts parts, Values values) {
        var drawing = new SectionDrawing(parts, values);
        drawing.addLayers();
        List<CrossSectionStrip> strips = parts.section().getStrips();
        for (int i = 0; i < strips.size(); i++) {
            drawing.addRow(strips.get(i), i);
        }
        String title = "Cross-section"
                + Stackups.namedBy(parts.section())
                        .map(stackup -> " on " + Labels.of(stackup))
                        .orElse("");
        return new Drawing("cross_section", title, drawing.shapes, drawing.dimensions, drawing.selectable);
    }

    private void addLayers() {
        List<CrossSectionLayer> layers = Stackups.layersOf(parts.section());
        for (int i = 0; i < layers.size(); i++) {
            CrossSectionLayer layer = layers.get(i);
            Dielectric dielectric = layer.getDielectric();
            double bottom = parts.heightOf(i);
            double top = parts.heightOf(i + 1);
            Fill fill = dielectric == null ? Fill.AIR : Fill.of(dielectric, values);
            shapes.add(new Shape.Box(left, bottom, right - left, top - bottom, fill));
            selectable.add(new Part(layer, new Point(left, bottom), new Point(right, top), Optional.empty()));
            dimensions.add(
                    DimensionLine.of("h" + (i + 1), new Point(right, bottom), new Point(right, top), Side.RIGHT, 0)
                            .boundTo(layer, Literals.CROSS_SECTION_LAYER__THICKNESS, values, 1));
        }
        shapes.add(new Shape.Box(left, 0, right - left, 0, Fill.GROUND));
        if (Stackups.isCovered(parts.section())) {
            shapes.add(new Shape.Box(left, parts.heightOf(layers.size()), right - left, 0, Fill.GROUND));
        }
    }

    private void addRow(CrossSectionStrip strip, int index) {
        List<Rectangle> row = parts.row(strip);
        var place = DimensionLine.Binding.of(strip, Literals.CROSS_SECTION_STRIP__CENTRE, values, 1);
        for (Rectangle each : row) {
            Fill fill = strip.getRole() == StripRole.GROUND ? Fill.GROUND : Fill.METAL;
            shapes.add(new Shape.Box(each.left(), each.bottom(), each.width(), each.height(), fill));
            selectable.add(new Part(
                    strip,
                    new Point(each.left(), each.bottom()),
                    new Point(each.right(), each.top()),
                    Optional.of(place)));
        }
        String suffix = parts.section().getStrips().size() > 1 ? Integer.toString(index + 1) : "";
        Rectangle first = row.get(0);
        Rectangle last = row.get(row.size() - 1);
        var corner = new Point(last.left(), last.top());
        bind(
                DimensionLine.of("w" + suffix, corner, new Point(last.right(), last.top()), Side.ABOVE, 0),
                strip,
                Literals.CROSS_SECTION_STRIP__WIDTH,
                2.0 / row.size());
        if (row.size() > 1) {
            var before = new Point(row.get(row.size() - 2).right(), last.top());
            slot(strip, before, corner)
                    .ifPresentOrElse(
                            dimensions::add,
                            () -> bind(
                                    DimensionLine.of("s" + suffix, before, corner, Side.ABOVE, 0),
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
    private Optional<DimensionLine> slot(CrossSectionStrip pair, Point from, Point to) {
        for (CrossSectionStrip other : parts.section().getStrips()) {
            Rectangle inner = parts.row(other).get(parts.row(other).size() - 1);
            if (parts.row(pair).size() > 2 || inner.left() <= from.x() || inner.right() >= to.x()) {
                continue;
            }
            var names = new HashSet<>(Expressions.names(values.expression(pair, Literals.CROSS_SECTION_STRIP__GAP)));
            names.removeAll(Expressions.names(values.expression(other, Literals.CROSS_SECTION_STRIP__WIDTH)));
            double width = to.x() - inner.right();
            for (Parameter parameter : values.design().getParameters()) {
                if (names.contains(parameter.getName())
                        && isSame(width, values.parameter(parameter).value())) {
                    return Optional.of(DimensionLine.of(
                                    Labels.nameOf(parameter), new Point(inner.right(), to.y()), to, Side.ABOVE, 0)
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

    /** A parameter that several conductors share is shown only once. */
    private void bind(DimensionLine line, CrossSectionStrip strip, EAttribute attribute, double gain) {
        DimensionLine bound = line.boundTo(strip, attribute, values, gain);
        if (dimensions.stream()
                .noneMatch(other -> other.symbol().equals(bound.symbol()) && other.value() == bound.value())) {
            dimensions.add(bound);
        }
    }
}
