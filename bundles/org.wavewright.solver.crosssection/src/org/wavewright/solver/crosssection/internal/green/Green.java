package org.wavewright.solver.crosssection.internal.green;

import java.util.List;

/**
 * The effect of a unit charge, spread evenly over a source segment, on a target segment, in vacuum and with the ground
 * planes at zero volts. Segments are given by their index in the lists that the instance was made for.
 */
public interface Green {
    /** Returns 2 pi eps0 times the mean potential of the target. */
    double potential(int target, int source);

    /** @param ceiling height of the upper plane; infinite if there is only the floor at y = 0 */
    static Green of(double ceiling, List<Segment> targets, List<Segment> sources) {
        return Double.isFinite(ceiling)
                ? new BetweenPlanes(ceiling, targets, sources)
                : new OverFloor(targets, sources);
    }
}
