package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wavewright.core.product.LineParameters;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class CombProductsTest {
    @Test
    void onlyAChangeOfTheCrossSectionRepeatsItsFieldSolution() {
        try (var computed = new Computed()) {
            assertEquals(1, solutions(computed));
            assertEquals(0, solutions(computed, "length=5.2 mm"));
            assertEquals(0, solutions(computed, "cf=0.1 pF"));
            assertEquals(1, solutions(computed, "w=0.9 mm"));
        }
    }

    private static long solutions(Computed computed, String... settings) {
        return computed.count(LineParameters.class, () -> Solve.first(Solve.example("comb.wws", settings)));
    }
}
