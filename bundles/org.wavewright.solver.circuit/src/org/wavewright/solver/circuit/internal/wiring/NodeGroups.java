package org.wavewright.solver.circuit.internal.wiring;

import java.util.stream.IntStream;

/** Nodes in groups that grow by joining; each starts alone. */
public final class NodeGroups {
    private final int[] parents;

    public NodeGroups(int nodes) {
        parents = IntStream.range(0, nodes).toArray();
    }

    /** Joins the groups of two nodes, and tells whether they were apart. */
    public boolean join(int first, int second) {
        int one = lowest(first);
        int other = lowest(second);
        parents[Math.max(one, other)] = Math.min(one, other);
        return one != other;
    }

    /** The lowest node of a node's group. */
    public int lowest(int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
