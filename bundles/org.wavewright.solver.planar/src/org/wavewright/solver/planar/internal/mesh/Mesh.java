package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.wavewright.physics.shape.Span;

/**
 * Elements that meet side to side.
 *
 * @param strata the levels from the floor up, and then the spans of vias
 * @param tolerance the distance in metres within which two points are one
 */
public record Mesh(
        List<Stratum> strata, List<Element> elements, List<Junction> junctions, List<Riser> risers, double tolerance) {
    /** In place of an element, where current goes into a wall, the floor, the cover or a port. */
    public static final int OUTSIDE = -1;

    /**
     * A side through which current flows, numbered as in {@link Quadrilateral#onSide}.
     *
     * @param reversed whether the two elements run along it in opposite directions
     * @param cell 1 if the other element lies in the next periodic cell, and else 0
     */
    public record Junction(int element, int side, int other, int otherSide, boolean reversed, int cell) {}

    /** An element of a via, and those of the same shape at its ends. */
    public record Riser(int element, int below, int above) {}

    private record Rim(int element, int side) {}

    public Mesh {
        strata = List.copyOf(strata);
        elements = List.copyOf(elements);
        junctions = List.copyOf(junctions);
        risers = List.copyOf(risers);
    }

    /**
     * Joins the elements whose sides coincide.
     *
     * @param exits where current may leave through a side that has no neighbour
     */
    public static Mesh join(
            List<Stratum> strata, List<Element> elements, List<Gap> exits, Optional<Seam> seam, double tolerance) {
        var junctions = new ArrayList<Junction>();
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            if (strata.get(stratum).isVia()) {
                continue;
            }
            double height = strata.get(stratum).low();
            for (List<Rim> rims : coinciding(elements, stratum, seam, tolerance)) {
                Rim rim = rims.get(0);
                Coordinate middle = elements.get(rim.element).shape().onSide(rim.side, 0.5);
                if (rims.size() > 1) {
                    junctions.add(junction(elements, rim, rims.get(1), seam, tolerance));
                } else if (exits.stream()
                        .anyMatch(gap ->
                                Math.abs(gap.height() - height) <= tolerance && gap.passes(middle, 4 * tolerance))) {
                    junctions.add(new Junction(rim.element, rim.side, OUTSIDE, 0, false, 0));
                }
            }
        }
        return new Mesh(strata, elements, junctions, risers(strata, elements, tolerance), tolerance);
    }

    private static Collection<List<Rim>> coinciding(
            List<Element> elements, int stratum, Optional<Seam> seam, double tolerance) {
        var middles = new KdTree(tolerance / 4);
        var groups = new LinkedHashMap<KdNode, List<Rim>>();
        for (int e = 0; e < elements.size(); e++) {
            Quadrilateral shape = elements.get(e).shape();
            for (int side = 0; side < 4 && elements.get(e).stratum() == stratum; side++) {
                if (shape.sideLength(side) > tolerance / 16) {
                    Coordinate middle = shape.onSide(side, 0.5);
                    Coordinate key = seam.flatMap(ends -> ends.partnerOf(middle, tolerance / 4))
                            .filter(partner -> partner.y < middle.y)
                            .orElse(middle);
                    groups.computeIfAbsent(middles.insert(key), node -> new ArrayList<>())
                            .add(new Rim(e, side));
                }
            }
        }
        return groups.values();
    }

    private static Junction junction(
            List<Element> elements, Rim one, Rim other, Optional<Seam> seam, double tolerance) {
        Quadrilateral first = elements.get(one.element).shape();
        Quadrilateral second = elements.get(other.element).shape();
        double rise = second.onSide(other.side, 0.5).y - first.onSide(one.side, 0.5).y;
        if (rise > tolerance) {
            return junction(elements, other, one, seam, tolerance);
        }
        boolean wraps = rise < -tolerance;
        Coordinate start = first.onSide(one.side, 0);
        if (wraps) {
            start = seam.orElseThrow().partnerOf(start, tolerance).orElseThrow();
        }
        boolean reversed = start.distance(second.onSide(other.side, 1)) < start.distance(second.onSide(other.side, 0));
        return new Junction(one.element, one.side, other.element, other.side, reversed, wraps ? 1 : 0);
    }

    private static List<Riser> risers(List<Stratum> strata, List<Element> elements, double tolerance) {
        var risers = new ArrayList<Riser>();
        for (int e = 0; e < elements.size(); e++) {
            Stratum span = strata.get(elements.get(e).stratum());
            if (span.isVia()) {
                Coordinate centre = elements.get(e).shape().at(0.5, 0.5);
                risers.add(new Riser(
                        e,
                        find(elements, strata.indexOf(new Stratum(span.low(), span.low())), centre, tolerance),
                        find(elements, strata.indexOf(new Stratum(span.high(), span.high())), centre, tolerance)));
            }
        }
        return risers;
    }

    private static int find(List<Element> elements, int stratum, Coordinate centre, double tolerance) {
        return IntStream.range(0, elements.size())
                .filter(e -> elements.get(e).stratum() == stratum
                        && elements.get(e).shape().at(0.5, 0.5).distance(centre) <= tolerance / 4)
                .findFirst()
                .orElse(OUTSIDE);
    }

    /** The heights of the levels, in metres. */
    public double[] levels() {
        return strata.stream()
                .filter(stratum -> !stratum.isVia())
                .mapToDouble(Stratum::low)
                .toArray();
    }

    /** The spans of the vias. */
    public List<Span> vias() {
        return strata.stream()
                .filter(Stratum::isVia)
                .map(stratum -> new Span(stratum.low(), stratum.high()))
                .toList();
    }
}
