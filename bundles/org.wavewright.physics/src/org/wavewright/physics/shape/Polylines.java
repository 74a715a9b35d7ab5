package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.wavewright.physics.shape.Contour.Corner;

/** Makes profiles of lines of corners: the area within a closed one, or a track along an open one. */
public final class Polylines {
    /** Corners that turn by less, in radians, are straight. */
    private static final double STRAIGHT = 1e-9;

    /** What is wrong with a line, and where. */
    public static final class BadLineException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final transient Corner place;

        BadLineException(String message, Corner place) {
            super(message);
            this.place = place;
        }

        public Corner place() {
            return place;
        }
    }

    private Polylines() {}

    /**
     * Puts arcs in the place of corners, and leaves out corners that repeat the one before.
     *
     * @param radii of each corner; 0 for one that stays. The ends of an open line always do.
     * @throws BadLineException if there is no room for an arc
     */
    public static List<Corner> rounded(List<Corner> corners, double[] radii, boolean closed) {
        int count = corners.size();
        double reach = reachOf(corners);
        var result = new ArrayList<Corner>();
        double[] setbacks = new double[count];
        for (int i = 0; i < count; i++) {
            Corner corner = corners.get(i);
            var before = new Edge(corners.get((i + count - 1) % count), corner);
            var after = new Edge(corner, corners.get((i + 1) % count));
            boolean stays = radii[i] == 0
                    || !closed && (i == 0 || i == count - 1)
                    || Math.min(before.chord(), after.chord()) <= reach;
            double turn = stays ? 0 : turn(before, after);
            if (Math.abs(turn) < STRAIGHT) {
                result.add(corner);
                continue;
            } else if (before.isArc() || after.isArc()) {
                throw new BadLineException("only a corner between straight edges can be rounded", corner);
            }
            setbacks[i] = radii[i] * Math.tan(Math.abs(turn) / 2);
            result.add(corner.toward(before.heading(1), -setbacks[i]).withArc(turn));
            result.add(corner.toward(after.heading(0), setbacks[i]));
        }
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            if (setbacks[i] + setbacks[next] > new Edge(corners.get(i), corners.get(next)).chord() + reach) {
                throw new BadLineException(
                        "an edge is too short for the radius of its corner", corners.get(setbacks[i] > 0 ? i : next));
            }
        }
        return withoutRepeats(result, closed);
    }

    /** @throws BadLineException if it has no area, or its edges cross or touch */
    public static Profile area(List<Corner> corners) {
        if (corners.size() < (corners.stream().anyMatch(corner -> corner.arc() != 0) ? 2 : 3)) {
            throw new IllegalArgumentException("it needs three different points, or two and an arc");
        }
        var contour = new Contour(corners);
        Geometry chords =
                contour.chords(1e-5 * (contour.u().length() + contour.v().length()));
        TopologyValidationError error = new IsValidOp(chords).getValidationError();
        if (error != null) {
            Coordinate at = error.getCoordinate();
            throw new BadLineException("its outline crosses or touches itself", new Corner(at.x, at.y, 0));
        }
        return contour.isCurved() ? contour : Outline.piecesOf(chords).get(0);
    }

    /**
     * A track with flat ends, as pieces that do not touch.
     *
     * @param mitre the share of a corner's diagonal that is cut off; 0 for none. Below a right angle it falls off.
     * @throws BadLineException if a bend is too tight
     */
    public static List<Profile> track(List<Corner> centre, double width, double mitre) {
        if (centre.size() < 2) {
            throw new IllegalArgumentException("it needs two different points");
        }
        var parts = new ArrayList<Profile>();
        var cuts = new ArrayList<Profile>();
        for (int i = 0; i + 1 < centre.size(); i++) {
            var edge = new Edge(centre.get(i), centre.get(i + 1));
            parts.add(band(edge, width / 2));
            if (i > 0) {
                addJoint(new Edge(centre.get(i - 1), centre.get(i)), edge, width, mitre, parts, cuts);
            }
        }
        return Combination.subtract(parts, cuts);
    }

    private static Profile band(Edge edge, double half) {
        if (Math.abs(edge.radius()) < half * (1 - STRAIGHT)) {
            throw new BadLineException("the radius of a bend is less than half the width", edge.from());
        }
        double arc = edge.from().arc();
        var contour = new Contour(withoutRepeats(
                List.of(
                        edge.at(0, -half).withArc(arc),
                        edge.at(1, -half),
                        edge.at(1, half).withArc(-arc),
                        edge.at(0, half)),
                true));
        if (edge.isArc()) {
            return contour;
        }
        return Placement.turned(edge.heading(0)).keepsAxes()
                ? Rectangle.of(contour.u(), contour.v())
                : area(contour.corners());
    }

    /** Fills the notch on the outer side of a corner, and cuts off its tip. */
    private static void addJoint(
            Edge before, Edge after, double width, double mitre, List<Profile> parts, List<Profile> cuts) {
        double turn = turn(before, after);
        double angle = Math.abs(turn);
        if (angle > Math.PI * 0.99) {
            throw new BadLineException("it turns back on itself", after.from());
        } else if (angle < 1e3 * STRAIGHT) {
            return;
        }
        double outwards = -Math.signum(turn) * width / 2;
        Corner end = before.at(1, outwards);
        Corner tip = end.toward(before.heading(1), width / 2 * Math.tan(angle / 2));
        parts.add(area(List.of(after.from().withArc(0), end, tip, after.at(0, outwards))));
        if (mitre > 0 && !before.isArc() && !after.isArc()) {
            double leg = 2 * mitre * width * (angle < Math.PI / 2 ? Math.tan(angle / 2) : 1 / Math.sin(angle));
            cuts.add(area(List.of(tip, tip.toward(before.heading(1), -leg), tip.toward(after.heading(0), leg))));
        }
    }

    private static double turn(Edge before, Edge after) {
        return Math.IEEEremainder(after.heading(0) - before.heading(1), 2 * Math.PI);
    }

    /** Of corners in one place the last stays, since the next edge is its own. */
    private static List<Corner> withoutRepeats(List<Corner> corners, boolean closed) {
        double reach = reachOf(corners);
        var kept = new ArrayList<Corner>();
        for (int i = 0; i < corners.size(); i++) {
            boolean end = !closed && i == corners.size() - 1;
            if (end || new Edge(corners.get(i), corners.get((i + 1) % corners.size())).chord() > reach) {
                kept.add(corners.get(i));
            }
        }
        return kept;
    }

    private static double reachOf(List<Corner> corners) {
        return Overlays.ROUNDING
                * corners.stream()
                        .mapToDouble(corner -> Math.abs(corner.u()) + Math.abs(corner.v()))
                        .max()
                        .orElse(0);
    }
}
