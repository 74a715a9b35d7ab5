package org.wavewright.numerics;

import java.util.stream.IntStream;

/** Numbered members in sets that grow by joining; each starts alone. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int members) {
        parents = IntStream.range(0, members).toArray();
    }

    /** Joins the sets of two members, and tells whether they were apart. */
    public boolean join(int first, int second) {
        int one = lowest(first);
        int other = lowest(second);
        parents[Math.max(one, other)] = Math.min(one, other);
        return one != other;
    }

    /** The lowest member of a member's set. */
    public int lowest(int start) {
        int member = start;
        while (parents[member] != member) {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }
}
