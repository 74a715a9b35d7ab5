package org.wavewright.solver.tube.internal.design;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.core.product.BeamSection;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.Solid;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.tube.internal.pierce.PlasmaReduction;

/** What a beam meets and passes on its way through one period of a circuit. It may graze a surface. */
public record BeamPath(SolidShapes cell, BeamSection beam) {
    /** Overlaps below this share of the beam's size are rounding. */
    private static final double GRAZING = 1e-6;

    /** A material below this permittivity is a gas, which stands for the vacuum of a tube. */
    private static final double GAS = 1.01;

    private static final int POINTS_ON_THE_RIM = 64;
    private static final int POINTS_ALONG = 16;

    /** Whether electrons can pass through a substance. */
    public static boolean isEmpty(Substance substance) {
        return substance instanceof IsotropicDielectric dielectric && dielectric.permittivity() < GAS;
    }

    /** The first thing that it hits, as the end of a sentence. */
    Optional<String> obstacle() {
        for (SolidShapes.Body body : cell.bodies()) {
            if (!isEmpty(body.substance()) && hits(body)) {
                Span heights = body.solid().along(Direction.Y);
                return Optional.of((body.substance() instanceof Metal ? "the metal '" : "the dielectric '")
                        + body.name() + "', "
                        + (heights.length() == 0 ? "at " : "from " + Notation.format(heights.low(), "m", 4) + " to ")
                        + Notation.format(heights.high(), "m", 4));
            }
        }
        return wall(cell.y(), heights(), "y").or(() -> wall(cell.x(), widths(), "x"));
    }

    /** The nearest surfaces below and above, each taken for a plane of metal unless it is a magnetic wall. */
    PlasmaReduction.Planes planes() {
        var floor = new PlasmaReduction.Wall(
                distance(cell.y().low(), beam.y() - cell.y().span().low()),
                cell.y().low() == Boundary.MAGNETIC);
        var ceiling = new PlasmaReduction.Wall(
                distance(cell.y().high(), cell.y().span().high() - beam.y()),
                cell.y().high() == Boundary.MAGNETIC);
        for (SolidShapes.Body body : cell.bodies()) {
            if (!isEmpty(body.substance()) && overlap(body.solid().along(Direction.X), widths())) {
                double below = beam.y() - body.solid().along(Direction.Y).high();
                double above = body.solid().along(Direction.Y).low() - beam.y();
                floor = below > 0 && below < floor.distance() ? new PlasmaReduction.Wall(below, false) : floor;
                ceiling = above > 0 && above < ceiling.distance() ? new PlasmaReduction.Wall(above, false) : ceiling;
            }
        }
        return new PlasmaReduction.Planes(floor, ceiling);
    }

    private static double distance(Boundary side, double toTheEnd) {
        return side == Boundary.ELECTRIC || side == Boundary.MAGNETIC ? toTheEnd : Double.POSITIVE_INFINITY;
    }

    private static Optional<String> wall(Bounds bounds, Span beam, String axis) {
        if (distance(bounds.low(), beam.low() - bounds.span().low()) < 0) {
            return Optional.of("the wall at " + axis + " = "
                    + Notation.format(bounds.span().low(), "m", 4));
        } else if (distance(bounds.high(), bounds.span().high() - beam.high()) < 0) {
            return Optional.of("the wall at " + axis + " = "
                    + Notation.format(bounds.span().high(), "m", 4));
        }
        return Optional.empty();
    }

    /** Seen along z, most bodies are rectangles. Only a rod along z, or a body that a later one may hollow, is probed at points. */
    private boolean hits(SolidShapes.Body body) {
        Solid solid = body.solid();
        if (!meets(solid)) {
            return false;
        }
        boolean hollowed = cell
                .bodies()
                .subList(cell.bodies().indexOf(body), cell.bodies().size())
                .stream()
                .anyMatch(later -> isEmpty(later.substance()) && meets(later.solid()));
        if (!hollowed && !(solid instanceof Prism prism && prism.axis() == Direction.Z)) {
            return true;
        }
        double from = Math.max(solid.along(Direction.Z).low(), cell.z().span().low());
        double to = Math.min(solid.along(Direction.Z).high(), cell.z().span().high());
        return probes().anyMatch(at -> IntStream.range(0, POINTS_ALONG)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / POINTS_ALONG)
                .anyMatch(z -> solid.contains(at.x(), at.y(), z) && !isEmpty(cell.at(at.x(), at.y(), z))));
    }

    private boolean meets(Solid solid) {
        Span x = solid.along(Direction.X);
        Span y = solid.along(Direction.Y);
        return beam.round()
                ? Math.hypot(gap(x, beam.x()), gap(y, beam.y())) < widths().length() / 2
                : overlap(x, widths()) && overlap(y, heights());
    }

    private Stream<BeamSection.Sample> probes() {
        Stream<BeamSection.Sample> rim = IntStream.range(0, POINTS_ON_THE_RIM).mapToObj(i -> {
            double x = Math.cos(2 * Math.PI * i / POINTS_ON_THE_RIM);
            double y = Math.sin(2 * Math.PI * i / POINTS_ON_THE_RIM);
            double scale = 2 * (beam.round() ? 1 : Math.max(Math.abs(x), Math.abs(y)));
            return new BeamSection.Sample(
                    beam.x() + x * widths().length() / scale,
                    beam.y() + y * heights().length() / scale,
                    0);
        });
        return Stream.concat(rim, beam.samples().stream());
    }

    private Span widths() {
        return Span.centred(beam.x(), beam.width() * (1 - GRAZING));
    }

    private Span heights() {
        return Span.centred(beam.y(), beam.thickness() * (1 - GRAZING));
    }

    private static boolean overlap(Span one, Span other) {
        return one.low() <= other.high() && other.low() <= one.high();
    }

    private static double gap(Span span, double position) {
        return Math.max(0, Math.max(span.low() - position, position - span.high()));
    }
}
