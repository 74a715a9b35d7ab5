package org.wavewright.studies;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tells which modes of one solution are which of a neighbouring one. Names decide where the solver gives them. Among
 * modes of one name, or none, the pairs are those whose voltage patterns and numbers differ least in all.
 */
final class ModeMatch {
    private static final double IMPOSSIBLE = 1e3;

    /** Another remark, such as a polarisation, weighs as much as a difference of 10 % in the numbers. */
    private static final double OTHER_REMARK = 0.01;

    /** Keeps degenerate modes in their order against rounding. */
    private static final double OTHER_RANK = 1e-10;

    private ModeMatch() {}

    /** As {@link #of(ModeList, List, ModeList)}, with no trend to go by. */
    static int[] of(ModeList before, ModeList after) {
        return of(before, before.modes().stream().map(ModeList.Mode::values).toList(), after);
    }

    /**
     * For each mode after, its place in the list before; -1 if it was not there.
     *
     * @param expected the values that each mode before should have by now; its own array if it has no trend yet
     */
    static int[] of(ModeList before, List<double[]> expected, ModeList after) {
        List<ModeList.Mode> old = before.modes();
        List<ModeList.Mode> now = after.modes();
        boolean damped = before.namesGoByRank() || after.namesGoByRank();
        boolean byName = !damped && namesAreComparable(before, after);
        double[] scales = scales(before, after);
        boolean[] leaving = surplus(old, now);
        boolean[] entering = surplus(now, old);
        int size = Math.max(old.size(), now.size());
        double[][] cost = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                boolean possible = i < old.size()
                        && j < now.size()
                        && old.get(i).group().equals(now.get(j).group())
                        && (!byName || old.get(i).mayBeCalled(now.get(j).name()));
                cost[i][j] = possible ? difference(old.get(i), expected.get(i), now.get(j), scales) : IMPOSSIBLE;
                // With no trend to go by, a near value is weak evidence: modes come and go at the top of the list.
                if (possible && byName && expected.get(i) == old.get(i).values() && (leaving[i] || entering[j])) {
                    cost[i][j] += 1;
                }
            }
        }
        int[] rows = Assignment.cheapest(cost);
        int[] places = IntStream.range(0, now.size())
                .map(j -> cost[rows[j]][j] < IMPOSSIBLE ? rows[j] : -1)
                .toArray();
        pairRenamed(old, now, places);
        return places;
    }

    /** Marks the last modes of each name, as many as the other list has fewer. */
    private static boolean[] surplus(List<ModeList.Mode> modes, List<ModeList.Mode> others) {
        boolean[] surplus = new boolean[modes.size()];
        for (int i = 0; i < surplus.length; i++) {
            ModeList.Mode mode = modes.get(i);
            Predicate<ModeList.Mode> alike =
                    other -> other.group().equals(mode.group()) && mode.mayBeCalled(other.name());
            surplus[i] = modes.subList(0, i).stream().filter(alike).count()
                    >= others.stream().filter(alike).count();
        }
        return surplus;
    }

    /** When no name of several survives, the solver has changed its terms, as it does where fins vanish. */
    private static boolean namesAreComparable(ModeList before, ModeList after) {
        return Math.min(before.named().size(), after.named().size()) < 3
                || before.named().stream().anyMatch(old -> after.named().stream()
                        .anyMatch(now -> old.containsAll(now) || now.containsAll(old)));
    }

    /** Modes come and go at the top of the list. One that seems to be replaced beneath another has only a new name. */
    private static void pairRenamed(List<ModeList.Mode> old, List<ModeList.Mode> now, int[] places) {
        for (int j = 0; j < Math.min(old.size(), now.size()); j++) {
            int place = j;
            String group = now.get(j).group();
            if (places[j] < 0
                    && old.get(j).group().equals(group)
                    && Arrays.stream(places).noneMatch(taken -> taken == place)
                    && IntStream.range(j + 1, places.length)
                            .anyMatch(above -> places[above] > place
                                    && now.get(above).group().equals(group))) {
                places[j] = j;
            }
        }
    }

    /** Squares, so that a shift common to all modes changes no pairing. */
    private static double difference(ModeList.Mode old, double[] expected, ModeList.Mode now, double[] scales) {
        double squares = IntStream.range(0, scales.length)
                .mapToDouble(k -> Math.pow((expected[k] - now.values()[k]) / scales[k], 2))
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        return Math.min(squares, IMPOSSIBLE / 100)
                + unlikeness(old.pattern(), now.pattern())
                + (old.remark().equals(now.remark()) ? 0 : OTHER_REMARK)
                + (old.rank().equals(now.rank()) ? 0 : OTHER_RANK);
    }

    /** The squared sine of the angle between two patterns, whose size and sign are arbitrary; 0 if one is unknown. */
    private static double unlikeness(double[] a, double[] b) {
        if (a.length == 0 || a.length != b.length) {
            return 0;
        }
        double cosine = MathArrays.cosAngle(a, b);
        return Double.isFinite(cosine) ? 1 - cosine * cosine : 0;
    }

    /** The largest size of each value among all the modes. */
    private static double[] scales(ModeList before, ModeList after) {
        List<double[]> all = Stream.concat(before.modes().stream(), after.modes().stream())
                .map(ModeList.Mode::values)
                .toList();
        double[] scales =
                new double[all.stream().mapToInt(values -> values.length).min().orElse(0)];
        Arrays.setAll(scales, k -> all.stream()
                .mapToDouble(values -> Math.abs(values[k]))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        return scales;
    }
}
