package org.wavewright.solver.layout.internal;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.diagram.Point;
import org.wavewright.model.planar.LayoutPart;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.layout.internal.Plan.Piece;

/** Finds metal that lies where it cannot, and vias that lead nowhere. Each part has at most one flaw. */
final class MetalChecks {
    private final Plan plan;
    private final double slack;
    private final Map<Piece, Rectangle> boxes = new IdentityHashMap<>();
    private final Map<Piece, Geometry> chords = new IdentityHashMap<>();

    private MetalChecks(Plan plan) {
        this.plan = plan;
        slack = plan.slack();
    }

    static List<Flaw> flawsOf(Plan plan) {
        var checks = new MetalChecks(plan);
        var flaws = new LinkedHashMap<LayoutPart, Flaw>();
        for (Piece piece : plan.pieces()) {
            if (!flaws.containsKey(piece.part())) {
                checks.flawOf(piece).ifPresent(flaw -> flaws.put(piece.part(), flaw));
            }
        }
        return List.copyOf(flaws.values());
    }

    private Optional<Flaw> flawOf(Piece piece) {
        Rectangle box = boxOf(piece);
        var centre = new Point(box.left() + box.width() / 2, box.bottom() + box.height() / 2);
        if (!piece.isVia()
                && piece.low() == plan.stack().layers().size()
                && plan.stack().isCovered()) {
            return Optional.of(
                    Flaw.of(piece.part(), centre, "lies on the cover", "it lies on the cover; add a layer above it"));
        } else if (beyond(box.left(), box.bottom()) > slack || beyond(box.right(), box.top()) > slack) {
            return Optional.of(outside(piece));
        } else if (piece.isVia() && jointsOf(piece) < 2) {
            return Optional.of(Flaw.of(
                    piece.part(),
                    centre,
                    "joins nothing",
                    "at " + Flaw.describe(centre) + " it joins nothing; it must touch metal on two levels, of which"
                            + " a ground plane may be one"));
        }
        return Optional.empty();
    }

    private Flaw outside(Piece piece) {
        Coordinate farthest = Stream.of(chordsOf(piece).getCoordinates())
                .max(Comparator.comparingDouble(at -> beyond(at.x, at.y)))
                .orElseThrow();
        var at = new Point(farthest.x, farthest.y);
        boolean leavesCell = plan.isPeriodic() && beyond(plan.x().span(), at.x()) > slack;
        return Flaw.of(
                piece.part(),
                at,
                leavesCell ? "leaves the cell" : "passes a wall",
                "at " + Flaw.describe(at) + " it lies " + Notation.format(beyond(at.x(), at.y()), "m", 4)
                        + (leavesCell ? " outside the periodic cell; draw one period only" : " beyond a wall"));
    }

    private double beyond(double x, double y) {
        return Math.max(beyond(plan.x().span(), x), beyond(plan.y().span(), y));
    }

    private static double beyond(Span span, double position) {
        return Math.max(span.low() - position, position - span.high());
    }

    /** On how many levels it meets a plane, thin metal or another via. */
    private long jointsOf(Piece via) {
        int cover = plan.stack().isCovered() ? plan.stack().layers().size() : -1;
        return IntStream.rangeClosed(via.low(), via.high())
                .filter(level -> level == 0
                        || level == cover
                        || plan.pieces().stream()
                                .anyMatch(other -> other != via
                                        && other.low() <= level
                                        && level <= other.high()
                                        && boxOf(other).distanceTo(boxOf(via)) <= slack
                                        && chordsOf(other).isWithinDistance(chordsOf(via), slack)))
                .count();
    }

    private Rectangle boxOf(Piece piece) {
        return Objects.requireNonNull(boxes.computeIfAbsent(piece, Piece::box));
    }

    private Geometry chordsOf(Piece piece) {
        return Objects.requireNonNull(
                chords.computeIfAbsent(piece, key -> piece.profile().toGeometry(100 * slack)));
    }
}
