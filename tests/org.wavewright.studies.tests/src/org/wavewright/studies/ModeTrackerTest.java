package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;

class ModeTrackerTest {
    /** The modes are the lines 1 + x and 2 - x, which the solver lists by rank and without names. */
    @ParameterizedTest
    @ValueSource(strings = {"0 0.2 0.4 0.6 0.8 1", "0 0.25 0.5 0.75 1", "1 0 0.8 0.2 0.3", "0 0.1 0.9"})
    void aModeKeepsItsNumberThroughACrossing(String text) {
        double[] xs =
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
        var points = new HashMap<Integer, ModeList>();
        for (int i = 0; i < xs.length; i++) {
            points.put(i, ranked(1 + xs[i], 2 - xs[i]));
        }
        ModeTracker.numbers(List.of(xs), points)
                .forEach((i, numbers) -> assertEquals(1 + xs[i], valueOfFirst(points, i, numbers), 1e-12));
    }

    /** The crossing moves into the first step of a line, and some points have failed. */
    @Test
    void aModeKeepsItsNumberOverAPlane() {
        double[] values = {0, 0.15, 0.3, 0.45, 0.6, 0.75};
        var points = new HashMap<Integer, ModeList>();
        for (int i = 0; i < 36; i++) {
            double sum = values[i / 6] + values[i % 6];
            points.put(i, ranked(1 + sum, 2 - sum));
        }
        points.keySet().removeAll(List.of(3, 14));
        Map<Integer, int[]> numbers = ModeTracker.numbers(List.of(values, values), points);
        assertEquals(points.keySet(), numbers.keySet());
        numbers.forEach(
                (i, each) -> assertEquals(1 + values[i / 6] + values[i % 6], valueOfFirst(points, i, each), 1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,c / a,c,d / a,b,c               | 1 2 3 / 1 3 4 / 1 2 3
            a / b                               | 1 / 2
            x:E,x:M / x:M y:E,x:E y:E / none,none | 1 2 / 2 1 / 2 1
            a,b,c / d,e,f                       | 1 2 3 / 1 2 3
            a,b,c / d,b,c                       | 1 2 3 / 1 2 3
            """)
    void namesTellWhichModeLeavesReturnsOrIsRenamed(String names, String expected) {
        var points = new TreeMap<Integer, ModeList>();
        for (String point : names.split(" / ")) {
            Table.Builder table = Table.builder(
                    "t",
                    "T",
                    Column.integer("mode", "Mode").asKey(),
                    Column.number("f", "F", "Hz"),
                    Column.text("symmetry", "S"));
            int rank = 0;
            for (String name : point.split(",")) {
                table.row(++rank, 10 * rank + points.size(), name);
            }
            points.put(points.size(), ModeList.of(table.build(), List.of()));
        }
        double[] xs = IntStream.range(0, points.size()).asDoubleStream().toArray();
        assertEquals(
                expected,
                new TreeMap<>(ModeTracker.numbers(List.of(xs), points))
                        .values().stream()
                                .map(numbers -> Arrays.toString(numbers).replaceAll("[\\[\\],]", ""))
                                .collect(Collectors.joining(" / ")));
    }

    /** In a plasma rod, damped modes enter ahead of a surface wave and take its name. Without loss, they cannot. */
    @ParameterizedTest
    @CsvSource({"2000, 3", "1, 2"})
    void aNameThatGoesByRankHoldsOnlyAModeOfLowLoss(double alpha, int numberOfSecond) {
        Supplier<Table.Builder> table = () -> Table.builder(
                "t",
                "T",
                Column.integer("mode", "Rank").asKey(),
                Column.number("beta_rad_per_m", "B", ""),
                Column.number("alpha_np_per_m", "A", ""),
                Column.text("name", "Name"),
                Column.integer("branch", "Branch"));
        Table before = table.get()
                .row(1, 7000, alpha, "HE11", 1)
                .row(2, 1500, 0, "EH11", 2)
                .build();
        Table after = table.get()
                .row(1, 8000, alpha, "HE11", 1)
                .row(2, 6500, 2 * alpha, "EH11", 2)
                .row(3, 1450, 0, "HE12", 3)
                .build();
        assertArrayEquals(new int[] {1, numberOfSecond, 5 - numberOfSecond}, numbersAfter(before, after));
    }

    @Test
    void afterALongFirstStepTheNewModeIsTheHighest() {
        Supplier<Table.Builder> table =
                () -> Table.builder("t", "T", Column.integer("mode", "Mode").asKey(), Column.number("f", "F", "Hz"));
        assertArrayEquals(
                new int[] {1, 2},
                numbersAfter(
                        table.get().numbers(1, 15).build(),
                        table.get().numbers(1, 10).numbers(2, 14.8).build()));
    }

    private static int[] numbersAfter(Table before, Table after) {
        Map<Integer, ModeList> points = Map.of(0, ModeList.of(before, List.of()), 1, ModeList.of(after, List.of()));
        return ModeTracker.numbers(List.of(new double[] {0, 1}), points).get(1);
    }

    @Test
    void theAssignmentIsTheCheapestOfAllPermutations() {
        var random = new Random(3);
        for (int round = 0; round < 200; round++) {
            int size = 1 + random.nextInt(6);
            double[][] cost = new double[size][];
            Arrays.setAll(cost, row -> random.ints(size, 0, 8).asDoubleStream().toArray());
            int[] rows = Assignment.cheapest(cost);
            assertEquals(size, Arrays.stream(rows).distinct().count());
            assertEquals(
                    least(cost, 0, 0),
                    IntStream.range(0, size).mapToDouble(j -> cost[rows[j]][j]).sum());
        }
    }

    private static double least(double[][] cost, int row, int taken) {
        return IntStream.range(0, cost.length)
                .filter(j -> (taken >> j & 1) == 0)
                .mapToDouble(j -> cost[row][j] + least(cost, row + 1, taken | 1 << j))
                .min()
                .orElse(0);
    }

    private static double valueOfFirst(Map<Integer, ModeList> points, int index, int[] numbers) {
        return points.get(index).table().number(numbers[0] == 1 ? 0 : 1, "f");
    }

    private static ModeList ranked(double a, double b) {
        Table table = Table.builder("t", "T", Column.integer("mode", "Mode").asKey(), Column.number("f", "F", "Hz"))
                .numbers(1, Math.min(a, b))
                .numbers(2, Math.max(a, b))
                .build();
        return ModeList.of(table, List.of());
    }
}
