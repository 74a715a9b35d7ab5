package org.wavewright.solver.planar.internal.network;

import java.util.List;
import org.wavewright.solver.planar.internal.feed.FeedWaves;

/** The equations of a layout with its ports, on one basis. Threads may share it. */
interface PortSystem {
    /** The equations at one frequency. */
    interface Equations {
        /** The modes of each feed. */
        List<FeedWaves> waves();

        /** Drives each port in turn, with the first so many unknowns. */
        PortStates solve(int unknowns, Runnable checkpoint);
    }

    Equations at(double frequency, Runnable checkpoint);
}
