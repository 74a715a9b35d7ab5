package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.wavewright.physics.shape.Contour.Corner;

/** Moves the edges of a profile outwards. Corners are mitred, and arcs stay exact. */
public final class Offsets {
    /** A mitre that would reach further than this many times the distance is cut off. */
    private static final double LONGEST_MITRE = 5;

    private static final double SMOOTH = 1e-6;

    private Offsets() {}

    /** @param distance in metres; a negative one shrinks it, perhaps to nothing or into pieces */
    public static List<Profile> grown(Profile profile, double distance) {
        if (profile instanceof Rectangle box) {
            double width = box.width() + 2 * distance;
            double height = box.height() + 2 * distance;
            return Math.min(width, height) > 0
                    ? List.of(new Rectangle(box.left() - distance, box.bottom() - distance, width, height))
                    : List.of();
        } else if (profile instanceof Disc disc) {
            double radius = disc.radius() + distance;
            return radius > 0 ? List.of(new Disc(disc.centreU(), disc.centreV(), radius)) : List.of();
        } else if (profile instanceof Combination both) {
            List<Profile> parts = all(both.parts(), distance);
            return parts.isEmpty() ? List.of() : List.of(new Combination(parts, all(both.cuts(), -distance)));
        } else if (profile instanceof Contour contour) {
            List<Profile> border = border(contour, Math.abs(distance));
            if (distance < 0) {
                return List.of(new Combination(List.of(contour), border));
            }
            border.add(contour);
            return List.of(new Combination(border, List.of()));
        }
        var mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, LONGEST_MITRE);
        return List.copyOf(Outline.piecesOf(BufferOp.bufferOp(((Outline) profile).polygon(), distance, mitred)));
    }

    private static List<Profile> all(List<Profile> profiles, double distance) {
        return profiles.stream().flatMap(each -> grown(each, distance).stream()).toList();
    }

    /** A band along each edge, on both its sides, and a mitre in each corner. */
    private static List<Profile> border(Contour contour, double distance) {
        var pieces = new ArrayList<Profile>();
        List<Edge> edges = contour.edges();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            double arc = edge.from().arc();
            double inner = edge.isArc() ? Math.min(distance, (1 - SMOOTH) * Math.abs(edge.radius())) : distance;
            double left = arc > 0 ? inner : distance;
            double right = arc < 0 ? inner : distance;
            pieces.add(new Contour(List.of(
                    edge.at(0, -right).withArc(arc),
                    edge.at(1, -right),
                    edge.at(1, left).withArc(-arc),
                    edge.at(0, left))));
            Edge next = edges.get((i + 1) % edges.size());
            double turn = Math.IEEEremainder(next.heading(0) - edge.heading(1), 2 * Math.PI);
            if (Math.abs(turn) > SMOOTH) {
                double outer = -Math.signum(turn) * distance;
                Corner corner = edge.at(1, 0);
                Corner tip = corner.toward(
                        edge.heading(1) + (turn + Math.PI) / 2,
                        outer * Math.min(LONGEST_MITRE, 1 / Math.cos(turn / 2)));
                pieces.add(new Contour(List.of(corner, edge.at(1, outer), tip, next.at(0, outer))));
            }
        }
        return pieces;
    }
}
