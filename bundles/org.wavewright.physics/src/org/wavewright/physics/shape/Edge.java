package org.wavewright.physics.shape;

import org.wavewright.physics.shape.Contour.Corner;

/** The straight line or the arc from a corner to the next, whose own {@code arc} plays no part. */
public record Edge(Corner from, Corner to) {
    public boolean isArc() {
        return from.arc() != 0;
    }

    /** The straight distance between its ends. */
    public double chord() {
        return Math.hypot(to.u() - from.u(), to.v() - from.v());
    }

    /** Positive for an arc that turns left, and infinite for a straight line. */
    public double radius() {
        return chord() / (2 * Math.sin(from.arc() / 2));
    }

    /** Its direction, anticlockwise from u, at a share of the way along it. */
    public double heading(double share) {
        return Math.atan2(to.v() - from.v(), to.u() - from.u()) + (share - 0.5) * from.arc();
    }

    /** The point at a share of the way along it, and so far to its left. */
    public Corner at(double share, double left) {
        Corner on = share == 1 ? to : from;
        if (share > 0 && share < 1) {
            double distance = isArc() ? 2 * radius() * Math.sin(share * from.arc() / 2) : share * chord();
            on = from.toward(heading(share / 2), distance);
        }
        return on.toward(heading(share) + Math.PI / 2, left);
    }

    /** The area between an arc and its chord, with the sign of the arc. */
    double bulge() {
        return isArc() ? radius() * radius() * (from.arc() - Math.sin(from.arc())) / 2 : 0;
    }

    /** Whether a point lies between an arc and its chord. */
    boolean bulgesOver(double u, double v) {
        if (!isArc()) {
            return false;
        }
        Corner centre = at(0, radius());
        double leftOfChord = (to.u() - from.u()) * (v - from.v()) - (to.v() - from.v()) * (u - from.u());
        return leftOfChord * from.arc() < 0 && Math.hypot(u - centre.u(), v - centre.v()) <= Math.abs(radius());
    }

    /** How many equal chords stay within a distance of it. None spans more than an eighth of a circle. */
    int chords(double deviation) {
        if (!isArc()) {
            return 1;
        }
        double widest = 2 * Math.acos(1 - Math.min(1, Math.max(1e-12, deviation / Math.abs(radius()))));
        return (int) Math.ceil(Math.abs(from.arc()) / Math.min(widest, Math.PI / 4) - 1e-9);
    }
}
