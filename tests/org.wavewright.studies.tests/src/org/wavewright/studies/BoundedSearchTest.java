package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class BoundedSearchTest {
    private double[] best = {};
    private double least = Double.POSITIVE_INFINITY;

    @Test
    void findsTheRootBehindAPole() {
        search(at -> new double[] {1 / (at[0] - 0.4) - 2}, true, 0.1);
        assertEquals(0.9, best[0], 1e-8);
    }

    @Test
    void goesRoundPointsThatFail() {
        search(at -> at[0] < 0.5 ? null : new double[] {at[0] * at[0] - 0.5}, true, 0.1);
        assertEquals(Math.sqrt(0.5), best[0], 1e-8);
    }

    @Test
    void followsRosenbrocksValley() {
        search(at -> new double[] {10 * (4 * at[1] - 2 - Math.pow(4 * at[0] - 2, 2)), 3 - 4 * at[0]}, false, 0.2, 0.75);
        assertArrayEquals(new double[] {0.75, 0.75}, best, 1e-6);
    }

    @Test
    void stopsAtTheBoundNearestToAMinimumOutside() {
        search(at -> new double[] {at[0] - 1.5, at[1] - 0.3}, false, 0.5, 0.5);
        assertArrayEquals(new double[] {1, 0.3}, best, 1e-3);
    }

    /** The function gives null where it fails. */
    private void search(UnaryOperator<double[]> function, boolean root, double... start) {
        new BoundedSearch(at -> {
                    assertTrue(Arrays.stream(at).allMatch(share -> share >= 0 && share <= 1));
                    Optional<double[]> residuals = Optional.ofNullable(function.apply(at));
                    double squares = residuals
                            .map(values -> Arrays.stream(values)
                                    .map(value -> value * value)
                                    .sum())
                            .orElse(least);
                    if (squares < least) {
                        least = squares;
                        best = at;
                    }
                    return residuals;
                })
                .search(start, root, () -> least < 1e-18);
    }
}
