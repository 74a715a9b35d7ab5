package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Divides a polyline into runs that each are straight or close to a parabola. */
final class Runs {
    /** A vertex that turns by more is a corner, and not part of a curve. */
    static final double CORNER = Math.toRadians(12);

    private static final double STRAIGHT = 1e-7;
    private static final double MOST_TURN = Math.toRadians(46);

    /** Of a run's chord. */
    private static final double MOST_MISFIT = 3e-3;

    /** Where one chord is this many times as long as the next, a straight edge meets a curve. */
    private static final double CHORD_RATIO = 6;

    private Runs() {}

    static List<Coordinate[]> of(Coordinate[] line) {
        Coordinate[] points = withoutStraightVertices(startingAtCorner(line));
        var runs = new ArrayList<Coordinate[]>();
        int start = 0;
        for (int i = 1; i < points.length; i++) {
            if (i == points.length - 1 || isBreak(points[i - 1], points[i], points[i + 1])) {
                addSmooth(Arrays.copyOfRange(points, start, i + 1), runs);
                start = i;
            }
        }
        return runs;
    }

    private static Coordinate[] startingAtCorner(Coordinate[] line) {
        int count = line.length - 1;
        if (!line[0].equals2D(line[count])) {
            return line;
        }
        for (int i = 0; i < count; i++) {
            Coordinate before = line[(i + count - 1) % count];
            if (turn(before, line[i], line[i + 1]) > STRAIGHT && isBreak(before, line[i], line[i + 1])) {
                int first = i;
                var turned = new Coordinate[count + 1];
                Arrays.setAll(turned, k -> line[(first + k) % count]);
                return turned;
            }
        }
        return line;
    }

    private static Coordinate[] withoutStraightVertices(Coordinate[] line) {
        var kept = new ArrayList<Coordinate>();
        for (int i = 0; i < line.length; i++) {
            if (i == 0 || i == line.length - 1 || turn(line[i - 1], line[i], line[i + 1]) > STRAIGHT) {
                kept.add(line[i]);
            }
        }
        return kept.toArray(Coordinate[]::new);
    }

    private static boolean isBreak(Coordinate before, Coordinate vertex, Coordinate after) {
        double ratio = before.distance(vertex) / vertex.distance(after);
        return turn(before, vertex, after) > CORNER || Math.max(ratio, 1 / ratio) > CHORD_RATIO;
    }

    private static double turn(Coordinate before, Coordinate vertex, Coordinate after) {
        return Math.PI - Angle.angleBetween(before, vertex, after);
    }

    private static void addSmooth(Coordinate[] run, List<Coordinate[]> runs) {
        double[] turned = new double[run.length - 1];
        for (int i = 1; i < turned.length; i++) {
            turned[i] = turned[i - 1] + turn(run[i - 1], run[i], run[i + 1]);
        }
        double total = turned[turned.length - 1];
        int parts = (int) Math.ceil(total / MOST_TURN);
        int split = parts > 1 ? 1 : worstVertex(run);
        while (parts > 1 && split < run.length - 2 && turned[split] < total / parts) {
            split++;
        }
        if (split == 0) {
            runs.add(run);
        } else {
            addSmooth(Arrays.copyOfRange(run, 0, split + 1), runs);
            addSmooth(Arrays.copyOfRange(run, split, run.length), runs);
        }
    }

    /** The vertex farthest from the chord if the parabola misses the run, and else 0. */
    private static int worstVertex(Coordinate[] run) {
        var chord = new LineSegment(run[0], run[run.length - 1]);
        double bulge = bulge(run);
        double misfit = 0;
        int farthest = 0;
        for (int i = 1; i < run.length - 1; i++) {
            double along = chord.projectionFactor(run[i]);
            misfit = Math.max(misfit, Math.abs(offset(chord, run[i]) - 4 * bulge * along * (1 - along)));
            if (Math.abs(offset(chord, run[i])) > Math.abs(offset(chord, run[farthest]))) {
                farthest = i;
            }
        }
        return misfit > MOST_MISFIT * chord.getLength() ? farthest : 0;
    }

    /** The middle of the parabola that has the run's ends and the same area beside the chord. */
    static Coordinate middle(Coordinate[] run) {
        return new LineSegment(run[0], run[run.length - 1]).pointAlongOffset(0.5, bulge(run));
    }

    private static double bulge(Coordinate[] run) {
        var chord = new LineSegment(run[0], run[run.length - 1]);
        double mean = 0;
        for (int i = 1; i < run.length; i++) {
            double width = chord.projectionFactor(run[i]) - chord.projectionFactor(run[i - 1]);
            mean += width * (offset(chord, run[i]) + offset(chord, run[i - 1])) / 2;
        }
        return 1.5 * mean;
    }

    /** To the left of the chord. */
    private static double offset(LineSegment chord, Coordinate point) {
        return ((chord.p1.x - chord.p0.x) * (point.y - chord.p0.y) - (chord.p1.y - chord.p0.y) * (point.x - chord.p0.x))
                / chord.getLength();
    }
}
