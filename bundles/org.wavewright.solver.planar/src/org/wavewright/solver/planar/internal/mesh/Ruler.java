package org.wavewright.solver.planar.internal.mesh;

import java.util.TreeSet;

/** Moves coordinates along one axis that are nearly equal onto the first of them, so that they leave no sliver. */
final class Ruler {
    private final TreeSet<Double> marks = new TreeSet<>();
    private final double tolerance;

    Ruler(double tolerance) {
        this.tolerance = tolerance;
    }

    double snap(double position) {
        var near = marks.subSet(position - tolerance, true, position + tolerance, true);
        if (near.isEmpty()) {
            marks.add(position);
            return position;
        }
        return near.first();
    }
}
