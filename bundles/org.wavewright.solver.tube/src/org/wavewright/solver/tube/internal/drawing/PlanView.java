package org.wavewright.solver.tube.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.product.BeamSection;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.figures.FigureDrawing;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.tube.Attenuator;
import org.wavewright.model.tube.Beam;
import org.wavewright.model.tube.Sever;
import org.wavewright.model.tube.SlowWaveAmplifier;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.Solid;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.tube.internal.design.TubeInput;

/** The whole circuit from above, with the gun on the left. In a long one the pattern and the beam are enlarged. */
final class PlanView {
    private static final Fill ATTENUATOR = new Fill(Fill.Kind.FERRITE, "attenuator");
    private static final Fill SEVER = new Fill(Fill.Kind.GROUND, "sever");
    private static final Fill CIRCUIT = new Fill(Fill.Kind.METAL, "circuit");
    private static final double MOST_SLENDER = 8;
    private static final int MOST_PERIODS = 60;

    /** How far the beam is shown beyond each end, as a share of the length. */
    private static final double OVERHANG = 0.03;

    private final SlowWaveAmplifier amplifier;
    private final Values values;
    private final Span along;
    private final Span across;
    private final double widening;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<DimensionLine> dimensions = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    PlanView(SlowWaveAmplifier amplifier, Optional<SolidShapes> cell, Values values) {
        this.amplifier = amplifier;
        this.values = values;
        along = new Span(0, values.get(amplifier, Literals.SLOW_WAVE_AMPLIFIER__LENGTH));
        Span tunnel = tunnel();
        Span shown = cell.map(known -> CircuitExtent.around(tunnel, known, Direction.X))
                .orElse(tunnel);
        across = shown.length() > 0 ? shown : Span.centred(0, along.length() / MOST_SLENDER);
        widening = Math.ceil(along.length() / across.length() / MOST_SLENDER);
        addCircuit(cell);
        dimensions.add(DimensionLine.of("L", at(0, across.low()), at(along.high(), across.low()), Side.BELOW, 0)
                .boundTo(amplifier, Literals.SLOW_WAVE_AMPLIFIER__LENGTH, values, 1));
        if (amplifier instanceof TravellingWaveTube tube) {
            for (Attenuator attenuator : tube.getAttenuators()) {
                addPart(
                        attenuator,
                        TubeInput.span(attenuator, values),
                        ATTENUATOR,
                        Literals.ATTENUATOR__START,
                        Literals.ATTENUATOR__LENGTH);
            }
            for (Sever sever : tube.getSevers()) {
                addPart(sever, TubeInput.span(sever, values), SEVER, Literals.SEVER__START, Literals.SEVER__LENGTH);
            }
            addBeam(TubeInput.section(TubeInput.beam(tube, values), values));
        }
    }

    Drawing drawing() {
        String title = widening > 1 ? "Plan, pattern enlarged " + Notation.number(widening, 6) + "×" : "Plan";
        return new Drawing("plan", title, shapes, dimensions, parts);
    }

    /** What the beam takes up across the circuit, with its tunnel. */
    private Span tunnel() {
        if (!(amplifier instanceof TravellingWaveTube tube)) {
            return Span.at(0);
        }
        Beam beam = TubeInput.beam(tube, values);
        BeamSection section = TubeInput.section(beam, values);
        return Span.centred(
                section.x(),
                Math.max(section.width(), 2 * TubeInput.tunnel(beam, values).orElse(0)));
    }

    private void addCircuit(Optional<SolidShapes> cell) {
        List<List<Point>> outlines = cell.stream()
                .flatMap(known -> known.bodies().stream())
                .filter(body -> body.substance() instanceof Metal)
                .flatMap(body -> outlines(body.solid()))
                .toList();
        Span period = cell.map(known -> known.z().span()).orElse(along);
        if (outlines.isEmpty() || along.length() > MOST_PERIODS * widening * period.length()) {
            shapes.add(box(along, across, CIRCUIT));
            return;
        }
        for (int n = 0; n * widening * period.length() < along.length(); n++) {
            double shift = n * period.length() - period.low();
            for (List<Point> outline : outlines) {
                List<Point> points = outline.stream()
                        .map(xz -> at(
                                CircuitExtent.clamp(widening * (CircuitExtent.clamp(xz.y(), period) + shift), along),
                                CircuitExtent.clamp(xz.x(), across)))
                        .toList();
                shapes.add(new Shape.Polygon(points, CIRCUIT));
            }
        }
    }

    /** In x and z. What is not a polygon from above is drawn as its box. */
    private static Stream<List<Point>> outlines(Solid solid) {
        if (solid instanceof Prism patch && patch.axis() == Direction.Y) {
            List<Shape> drawn = FigureDrawing.shapes(patch.profile(), CIRCUIT);
            if (drawn.stream().allMatch(Shape.Polygon.class::isInstance)) {
                return drawn.stream().map(shape -> ((Shape.Polygon) shape).points());
            }
        }
        Span x = solid.along(Direction.X);
        Span z = solid.along(Direction.Z);
        return Stream.of(List.of(
                new Point(x.low(), z.low()),
                new Point(x.high(), z.low()),
                new Point(x.high(), z.high()),
                new Point(x.low(), z.high())));
    }

    private void addPart(EObject part, Span span, Fill fill, EAttribute start, EAttribute length) {
        Point corner = at(span.low(), across.high());
        int level = parts.size();
        shapes.add(box(span, across, fill));
        parts.add(new Part(
                part,
                at(span.low(), across.low()),
                at(span.high(), across.high()),
                Optional.of(DimensionLine.Binding.of(part, start, values, 1))));
        if (span.low() > 0) {
            dimensions.add(DimensionLine.of("start", at(0, across.high()), corner, Side.ABOVE, level)
                    .boundTo(part, start, values, 1));
        }
        if (span.length() > 0) {
            dimensions.add(DimensionLine.of("length", corner, at(span.high(), across.high()), Side.ABOVE, level)
                    .boundTo(part, length, values, 1));
        }
    }

    private void addBeam(BeamSection beam) {
        double overhang = OVERHANG * along.length();
        shapes.add(box(
                new Span(-overhang, along.high() + overhang), Span.centred(beam.x(), beam.width()), SectionView.BEAM));
        shapes.add(new Shape.Line(List.of(at(0, beam.x()), at(4 * overhang, beam.x())), Shape.Stroke.ARROW));
    }

    private Shape box(Span z, Span x, Fill fill) {
        return new Shape.Box(z.low(), widening * x.low(), z.length(), widening * x.length(), fill);
    }

    private Point at(double z, double x) {
        return new Point(z, widening * x);
    }
}
