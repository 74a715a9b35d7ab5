package org.wavewright.solver.section.internal.mesh;

import java.util.stream.IntStream;

/** Things that are joined into ever larger groups, each known by its lowest member. */
public final class Groups {
    private final int[] parents;

    public Groups(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public int of(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Returns whether the two were apart. */
    public boolean join(int one, int other) {
        int first = of(one);
        int second = of(other);
        parents[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
