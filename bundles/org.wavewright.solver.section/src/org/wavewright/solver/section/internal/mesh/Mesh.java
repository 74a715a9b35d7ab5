package org.wavewright.solver.section.internal.mesh;

import java.util.List;
import org.wavewright.physics.section.Curve;

/**
 * Triangles, ready for elements.
 *
 * @param terminals for each vertex, the conductor that it lies on: {@link #FREE}, {@link #REFERENCE}, or from 1 the signal
 *     conductors and then all other pieces of metal
 * @param owners for each terminal but the reference, the signal conductor that it belongs to, or -1 for the ground
 */
public record Mesh(
        double[] xs, double[] ys, int[] terminals, List<Integer> owners, List<Side> sides, List<Cell> cells) {
    public static final int FREE = -1;
    public static final int REFERENCE = 0;

    /** Without the reference. */
    public int terminalCount() {
        return owners.size();
    }

    /**
     * A side, from its lower vertex to its higher one.
     *
     * @param surface the number of its lossy surface; negative if it has none
     * @param weight with which its wall current counts. It is 1, except beside a corner.
     */
    public record Side(int from, int to, Curve curve, boolean isMetal, int surface, double weight) {}

    /**
     * A triangle.
     *
     * @param vertices in rising order, so that neighbours agree on the direction of a side
     * @param sides from vertex 0 to 1, 0 to 2 and 1 to 2
     * @param material its number among the dielectrics
     */
    public record Cell(int[] vertices, int[] sides, int material) {}
}
