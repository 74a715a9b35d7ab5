package org.wavewright.solver.crosssection.internal.layered;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The distinct stretches and points that some items cover on one axis, in rising order, and the nodes at their ends. */
final class Spans {
    /** Rising positions. Cell c lies between nodes c and c + 1. */
    final double[] nodes;
    /** For each span, the node at which it begins. */
    final int[] first;
    /** For each span, the node at which it ends; the same for a point. */
    final int[] last;
    /** For each item, its span. */
    final int[] ofItem;

    /** @param further positions that must be nodes too */
    Spans(double[] from, double[] to, double... further) {
        // Adding zero turns -0.0 into 0.0, which sorting would tell apart.
        nodes = Arrays.stream(new double[][] {from, to, further})
                .flatMapToDouble(DoubleStream::of)
                .map(position -> position + 0.0)
                .sorted()
                .distinct()
                .toArray();
        long[] keys = IntStream.range(0, from.length)
                .mapToLong(item -> (long) node(from[item]) * nodes.length + node(to[item]))
                .toArray();
        long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
        first = Arrays.stream(distinct)
                .mapToInt(key -> (int) (key / nodes.length))
                .toArray();
        last = Arrays.stream(distinct)
                .mapToInt(key -> (int) (key % nodes.length))
                .toArray();
        ofItem = Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(distinct, key))
                .toArray();
    }

    int count() {
        return first.length;
    }

    double length(int span) {
        return nodes[last[span]] - nodes[first[span]];
    }

    private int node(double position) {
        return Arrays.binarySearch(nodes, position + 0.0);
    }
}
