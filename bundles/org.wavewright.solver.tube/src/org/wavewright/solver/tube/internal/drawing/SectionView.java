package org.wavewright.solver.tube.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.core.product.BeamSection;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.figures.FigureDrawing;
import org.wavewright.model.tube.Beam;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.tube.internal.design.BeamPath;
import org.wavewright.solver.tube.internal.design.TubeInput;

/** The beam in its circuit, seen from the gun. */
final class SectionView {
    static final Fill BEAM = new Fill(Fill.Kind.BEAM, "beam");
    private static final Fill WALL = new Fill(Fill.Kind.GROUND, "ground");
    private static final double MARGIN = 0.08;
    private static final double WALL_THICKNESS = 0.02;
    private static final int POINTS_OF_A_CIRCLE = 72;

    private final Beam beam;
    private final BeamSection section;
    private final Values values;
    private final List<Shape> shapes = new ArrayList<>();
    private final Span widths;
    private final Span heights;

    SectionView(Beam beam, Optional<SolidShapes> cell, Values values) {
        this.beam = beam;
        this.values = values;
        section = TubeInput.section(beam, values);
        widths = Span.centred(section.x(), section.width());
        heights = Span.centred(section.y(), section.thickness());
        cell.ifPresent(this::addCircuit);
        TubeInput.tunnel(beam, values).ifPresent(this::addTunnel);
        shapes.add(
                section.round()
                        ? new Shape.Disc(new Point(section.x(), section.y()), section.width() / 2, BEAM)
                        : new Shape.Box(widths.low(), heights.low(), section.width(), section.thickness(), BEAM));
    }

    Drawing drawing() {
        var dimensions = new ArrayList<DimensionLine>();
        var centre = new Point(section.x(), section.y());
        var corner = new Point(widths.high(), heights.high());
        if (section.round()) {
            dimensions.add(DimensionLine.of("b", centre, new Point(widths.high(), section.y()), Side.ABOVE, 0)
                    .boundTo(beam, Literals.ROUND_BEAM__RADIUS, values, 1));
            TubeInput.tunnel(beam, values)
                    .ifPresent(radius -> dimensions.add(
                            DimensionLine.of("a", centre, new Point(section.x(), section.y() + radius), Side.RIGHT, 0)
                                    .boundTo(beam, Literals.ROUND_BEAM__TUNNEL_RADIUS, values, 1)));
        } else {
            dimensions.add(DimensionLine.of("width", new Point(widths.low(), heights.high()), corner, Side.ABOVE, 0)
                    .boundTo(beam, Literals.SHEET_BEAM__WIDTH, values, 2));
            dimensions.add(DimensionLine.of("thickness", new Point(widths.high(), heights.low()), corner, Side.RIGHT, 0)
                    .boundTo(beam, Literals.SHEET_BEAM__THICKNESS, values, 2));
        }
        if (section.y() > 0) {
            dimensions.add(DimensionLine.of(
                            "y", new Point(widths.low(), 0), new Point(widths.low(), section.y()), Side.LEFT, 0)
                    .boundTo(beam, Literals.BEAM__Y, values, 1));
        }
        var part = new Part(
                beam,
                new Point(widths.low(), heights.low()),
                corner,
                Optional.of(DimensionLine.Binding.of(beam, Literals.BEAM__X, values, 1)));
        return new Drawing("section", "Cross-section", shapes, dimensions, List.of(part));
    }

    private void addCircuit(SolidShapes cell) {
        Span across = CircuitExtent.around(widths, cell, Direction.X);
        Span x = cell.x().low() == Boundary.OPEN
                ? new Span(across.low() - MARGIN * across.length(), across.high() + MARGIN * across.length())
                : across;
        Span y = CircuitExtent.around(heights, cell, Direction.Y);
        for (SolidShapes.Body body : cell.bodies()) {
            if (body.solid() instanceof Prism rod && rod.axis() == Direction.Z) {
                shapes.addAll(FigureDrawing.shapes(rod.profile(), fill(body)));
            } else {
                shapes.add(CircuitExtent.clipped(
                        body.solid().along(Direction.X), body.solid().along(Direction.Y), x, y, fill(body)));
            }
        }
        double plate = WALL_THICKNESS * Math.max(x.length(), y.length());
        addWall(cell.y().low(), new Point(x.low(), y.low()), x.length(), -plate, true);
        addWall(cell.y().high(), new Point(x.low(), y.high()), x.length(), plate, true);
        addWall(cell.x().low(), new Point(x.low(), y.low()), y.length(), -plate, false);
        addWall(cell.x().high(), new Point(x.high(), y.low()), y.length(), plate, false);
    }

    private void addWall(Boundary kind, Point from, double length, double outwards, boolean level) {
        double back = Math.min(0, outwards);
        if (kind == Boundary.ELECTRIC) {
            shapes.add(
                    level
                            ? new Shape.Box(from.x(), from.y() + back, length, Math.abs(outwards), WALL)
                            : new Shape.Box(from.x() + back, from.y(), Math.abs(outwards), length, WALL));
        } else if (kind == Boundary.MAGNETIC) {
            Point to = level ? new Point(from.x() + length, from.y()) : new Point(from.x(), from.y() + length);
            shapes.add(new Shape.Line(List.of(from, to), Shape.Stroke.DASHED));
        }
    }

    private void addTunnel(double radius) {
        List<Point> circle = IntStream.rangeClosed(0, POINTS_OF_A_CIRCLE)
                .mapToDouble(i -> 2 * Math.PI * i / POINTS_OF_A_CIRCLE)
                .mapToObj(angle ->
                        new Point(section.x() + radius * Math.cos(angle), section.y() + radius * Math.sin(angle)))
                .toList();
        shapes.add(new Shape.Line(circle, Shape.Stroke.WALL));
    }

    private static Fill fill(SolidShapes.Body body) {
        if (body.substance() instanceof Metal) {
            return Fill.METAL;
        }
        return BeamPath.isEmpty(body.substance()) ? Fill.AIR : new Fill(Fill.Kind.DIELECTRIC, body.name());
    }
}
