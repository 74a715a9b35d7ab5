package org.wavewright.solver.planar.internal.feed;

import org.wavewright.physics.shape.Span;

/**
 * One conductor of a feed, seen along it.
 *
 * @param across where it lies, in metres
 * @param level its index in the mesh and the medium
 * @param height of that level, in metres
 */
public record Strip(Span across, int level, double height) {
    double centre() {
        return (across.low() + across.high()) / 2;
    }

    double halfWidth() {
        return across.length() / 2;
    }

    /** The angle θ of a position, which is the centre plus cos θ half widths. */
    double angleAt(double position) {
        return Math.acos(Math.max(-1, Math.min(1, (position - centre()) / halfWidth())));
    }

    double distanceTo(Strip other) {
        double gap = Math.max(0, Math.max(across.low() - other.across.high(), other.across.low() - across.high()));
        return Math.hypot(gap, height - other.height);
    }
}
