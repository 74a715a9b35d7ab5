package org.wavewright.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The order in which a {@link FrontalLdl} joins elements and eliminates their unknowns. Next come the two neighbouring
 * groups of elements that leave the fewest unknowns, so it needs no geometry, and suits graded meshes.
 */
public final class FrontTree {
    /**
     * A dense matrix whose last unknowns occur nowhere else.
     *
     * @param kept how many of the first unknowns are passed on
     * @param sources the two fronts that it joins; none for the front of an element, which has the element's number
     * @param places for the element or each source, where its unknowns are in this front; negative for nowhere
     */
    record Front(int[] unknowns, int kept, int[] sources, int[][] places) {}

    private record Join(int kept, int first, int second) implements Comparable<Join> {
        @Override
        public int compareTo(Join other) {
            int order = kept != other.kept ? kept - other.kept : first - other.first;
            return order != 0 ? order : second - other.second;
        }
    }

    final List<Front> fronts = new ArrayList<>();

    /** For each unknown, the fronts that have not been joined and keep it, and how many those are. */
    private final int[][] holders;

    private final int[] holderCounts;
    private final boolean[] joined;
    private final int[] scratch;
    private final PriorityQueue<Join> candidates = new PriorityQueue<>();

    /**
     * @param elements the unknowns of each, from 0 and below {@code size}. One may occur twice; a negative one is left out.
     * @throws IllegalArgumentException if an unknown is in no element
     */
    public FrontTree(int size, int[][] elements) {
        int[][] distinct = Arrays.stream(elements).map(FrontTree::distinct).toArray(int[][]::new);
        holderCounts = new int[size];
        holders = new int[size][2];
        joined = new boolean[2 * elements.length];
        scratch = new int[size];
        for (int element = 0; element < elements.length; element++) {
            for (int unknown : distinct[element]) {
                hold(unknown, element);
            }
        }
        if (Arrays.stream(holderCounts).anyMatch(count -> count == 0)) {
            throw new IllegalArgumentException("an unknown is in no element");
        }
        for (int element = 0; element < elements.length; element++) {
            addFront(distinct[element], new int[0], elements[element]);
        }
        for (int element = 0; element < elements.length; element++) {
            offerNeighbours(element);
        }
        joinAll();
    }

    /** The number of complex entries in the factors. */
    public long entries() {
        long sum = 0;
        for (Front front : fronts) {
            long size = front.unknowns.length;
            sum += (size * (size + 1) - front.kept * (front.kept + 1L)) / 2;
        }
        return sum;
    }

    private static int[] distinct(int[] unknowns) {
        int[] sorted = unknowns.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int unknown : sorted) {
            if (unknown >= 0 && (count == 0 || sorted[count - 1] != unknown)) {
                sorted[count++] = unknown;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private void joinAll() {
        int oldest = 0;
        while (true) {
            Join next = candidates.poll();
            if (next != null) {
                if (!joined[next.first] && !joined[next.second]) {
                    join(next.first, next.second);
                }
                continue;
            }
            // What is left is shared by three fronts or more.
            while (oldest < fronts.size() && (joined[oldest] || fronts.get(oldest).kept == 0)) {
                oldest++;
            }
            if (oldest == fronts.size()) {
                return;
            }
            int[] sharing = holders[fronts.get(oldest).unknowns[0]];
            join(oldest, sharing[sharing[0] == oldest ? 1 : 0]);
        }
    }

    private void join(int first, int second) {
        int[] one = keptBy(first);
        int[] other = keptBy(second);
        int[] both = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, both, one.length, other.length);
        both = distinct(both);
        joined[first] = true;
        joined[second] = true;
        for (int unknown : both) {
            int count = 0;
            for (int i = 0; i < holderCounts[unknown]; i++) {
                if (!joined[holders[unknown][i]]) {
                    holders[unknown][count++] = holders[unknown][i];
                }
            }
            holderCounts[unknown] = count;
            hold(unknown, fronts.size());
        }
        addFront(both, new int[] {first, second}, one, other);
        offerNeighbours(fronts.size() - 1);
    }

    private void hold(int unknown, int front) {
        if (holderCounts[unknown] == holders[unknown].length) {
            holders[unknown] = Arrays.copyOf(holders[unknown], 2 * holderCounts[unknown]);
        }
        holders[unknown][holderCounts[unknown]++] = front;
    }

    private int[] keptBy(int front) {
        return Arrays.copyOf(fronts.get(front).unknowns, fronts.get(front).kept);
    }

    /** Both the kept unknowns and the others stay in rising order. */
    private void addFront(int[] sorted, int[] sources, int[]... parts) {
        int kept = 0;
        for (int unknown : sorted) {
            kept += holderCounts[unknown] > 1 ? 1 : 0;
        }
        int[] unknowns = new int[sorted.length];
        int nextKept = 0;
        int nextOther = kept;
        for (int unknown : sorted) {
            scratch[unknown] = holderCounts[unknown] > 1 ? nextKept++ : nextOther++;
            unknowns[scratch[unknown]] = unknown;
        }
        int[][] places = new int[parts.length][];
        for (int part = 0; part < parts.length; part++) {
            int[] list = parts[part];
            places[part] = new int[list.length];
            Arrays.setAll(places[part], i -> list[i] < 0 ? -1 : scratch[list[i]]);
        }
        fronts.add(new Front(unknowns, kept, sources, places));
    }

    private void offerNeighbours(int number) {
        Front front = fronts.get(number);
        var seen = new ArrayList<Integer>();
        for (int i = 0; i < front.kept; i++) {
            int[] sharing = holders[front.unknowns[i]];
            int neighbour = sharing[sharing[0] == number ? 1 : 0];
            if (holderCounts[front.unknowns[i]] == 2 && neighbour < number && !seen.contains(neighbour)) {
                seen.add(neighbour);
                candidates.add(new Join(keptAfterJoining(front, fronts.get(neighbour)), neighbour, number));
            }
        }
    }

    private int keptAfterJoining(Front one, Front other) {
        int kept = one.kept + other.kept;
        int i = 0;
        int j = 0;
        while (i < one.kept && j < other.kept) {
            int unknown = one.unknowns[i];
            int order = unknown - other.unknowns[j];
            if (order == 0) {
                kept -= holderCounts[unknown] == 2 ? 2 : 1;
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return kept;
    }
}
