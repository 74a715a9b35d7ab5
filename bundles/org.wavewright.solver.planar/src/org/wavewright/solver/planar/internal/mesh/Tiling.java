package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.solver.planar.internal.mesh.Element.Course;
import org.wavewright.solver.planar.internal.mesh.Plan.Arrow;

/**
 * Makes elements of the faces of a plan. Opposite sides of a face, and so all the rungs of a ladder of faces, are
 * squeezed and divided alike, so that neighbours agree on their common side.
 */
final class Tiling {
    /** In wavelengths. */
    private static final double LONGEST = 0.75;

    /** In units of the detail at a squeezed end. */
    private static final double LONGEST_AT_EDGE = 16;

    private static final int MOST_TILES = 20_000;

    /** An element that is not yet in a stratum. */
    record Tile(Quadrilateral shape, Course u, Course v, long metal) {}

    /** What parallel arrows share. */
    private static final class Ladder {
        private final List<Arrow> rungs = new ArrayList<>();
        private boolean singular;
        private double length;
        private double detail = Double.POSITIVE_INFINITY;
    }

    private final Map<Arrow, Ladder> ladders = new HashMap<>();
    private final double wavelength;
    private final List<Tile> tiles = new ArrayList<>();

    private Tiling(double wavelength) {
        this.wavelength = wavelength;
    }

    /** @param twins the arrows at the start of a periodic cell that are the same as those at its end */
    static List<Tile> of(Plan plan, Edges edges, Map<Arrow, Arrow> twins, double wavelength) {
        var tiling = new Tiling(wavelength);
        List<List<Arrow>> faces = plan.faces();
        for (List<Arrow> face : faces) {
            if (face.size() == 3) {
                // The vertex opposite the shortest side stands for a fourth side.
                Arrow shortest = Collections.min(face, Comparator.comparingDouble(Arrow::length));
                Collections.rotate(face, 1 - face.indexOf(shortest));
            } else {
                tiling.pair(face.get(1), face.get(3).twin());
            }
            tiling.pair(face.get(0), face.get(2).twin());
        }
        twins.forEach(tiling::pair);
        for (Arrow side : plan.sides()) {
            for (Arrow arrow : List.of(side, side.twin())) {
                Ladder ladder = tiling.ladderOf(arrow);
                ladder.singular |= edges.isSingularAtStart(arrow);
                ladder.length = Math.max(ladder.length, arrow.length());
                ladder.detail = Math.min(ladder.detail, edges.detailAtStart(arrow));
            }
        }
        faces.forEach(tiling::add);
        return tiling.tiles;
    }

    private Ladder ladderOf(Arrow arrow) {
        return ladders.computeIfAbsent(arrow, first -> {
            var ladder = new Ladder();
            ladder.rungs.add(first);
            return ladder;
        });
    }

    private void pair(Arrow one, Arrow other) {
        merge(ladderOf(one), ladderOf(other));
        merge(ladderOf(one.twin()), ladderOf(other.twin()));
    }

    private void merge(Ladder one, Ladder other) {
        if (one.rungs.size() < other.rungs.size()) {
            merge(other, one);
        } else if (one != other) {
            one.rungs.addAll(other.rungs);
            other.rungs.forEach(rung -> ladders.put(rung, one));
        }
    }

    private void add(List<Arrow> face) {
        Quadrilateral whole = shapeOf(face);
        double[] s = stops(face.get(0));
        double[] t = stops(face.get(1));
        requireFew(tiles.size() + (s.length - 1.0) * (t.length - 1));
        for (int i = 1; i < s.length; i++) {
            for (int j = 1; j < t.length; j++) {
                Quadrilateral shape = whole.part(s[i - 1], s[i], t[j - 1], t[j]);
                Course u = course(face.get(0), s, i, shape.length(0));
                tiles.add(new Tile(
                        shape,
                        // Where the width changes, an even density already takes one degree.
                        face.size() == 3 && u.order() == 1 ? new Course(u.squeeze(), 2) : u,
                        course(face.get(1), t, j, shape.length(1)),
                        face.get(0).metal));
            }
        }
    }

    private static void requireFew(double count) {
        if (count > MOST_TILES) {
            throw new IllegalArgumentException("the metal is so many wavelengths in size that its mesh would have over "
                    + MOST_TILES + " elements; lower the frequency, or solve a part");
        }
    }

    /** The patch of Coons between the four sides. */
    private static Quadrilateral shapeOf(List<Arrow> face) {
        var points = new Coordinate[9];
        int[] corners = {0, 6, 8, 2};
        int[] middles = {3, 7, 5, 1};
        var centre = new Coordinate();
        for (int k = 0; k < 4; k++) {
            Coordinate corner = face.get(k % face.size()).from.point;
            Coordinate middle = k < face.size() ? Runs.middle(face.get(k).points) : corner;
            points[corners[k]] = corner;
            points[middles[k]] = middle;
            centre.x += middle.x / 2 - corner.x / 4;
            centre.y += middle.y / 2 - corner.y / 4;
        }
        points[4] = centre;
        return Quadrilateral.through(points);
    }

    /** Where an arrow is divided, from 0 to 1. Its twin is divided at the same points. */
    private double[] stops(Arrow arrow) {
        Ladder low = ladderOf(arrow);
        Ladder high = ladderOf(arrow.twin());
        var stops = new TreeSet<Double>();
        double first = 0;
        double last = 1;
        for (double stop : graded(low, high.singular)) {
            stops.add(stop);
            first = stop;
        }
        for (double stop : graded(high, low.singular)) {
            stops.add(1 - stop);
            last = 1 - stop;
        }
        double count = Math.max(1, Math.ceil((last - first) * low.length / (LONGEST * wavelength) - 1e-6));
        requireFew(count);
        for (int i = 1; i < count; i++) {
            stops.add(first + (last - first) * i / count);
        }
        stops.addAll(List.of(0.0, 1.0));
        return stops.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Stops that grow away from a singular start. */
    private List<Double> graded(Ladder ladder, boolean otherEndIsSingular) {
        var stops = new ArrayList<Double>();
        double reach = Math.min(ladder.length, LONGEST * wavelength) / (otherEndIsSingular ? 4 : 2);
        if (ladder.singular && ladder.length > LONGEST_AT_EDGE * ladder.detail) {
            for (double stop = 2 * ladder.detail; stop < reach; stop *= 6) {
                stops.add(stop / ladder.length);
            }
        }
        return stops;
    }

    private Course course(Arrow arrow, double[] stops, int part, double length) {
        Ladder low = ladderOf(arrow);
        Ladder high = ladderOf(arrow.twin());
        Squeeze squeeze = Squeeze.of(low.singular && part == 1, high.singular && part == stops.length - 1);
        // The field of an edge varies over the distance from it.
        double fromLow = low.singular ? low.detail + stops[part - 1] * low.length : Double.POSITIVE_INFINITY;
        double fromHigh = high.singular ? high.detail + (1 - stops[part]) * high.length : Double.POSITIVE_INFINITY;
        return Course.of(squeeze, length, Math.min(fromLow, fromHigh), wavelength);
    }
}
