package org.wavewright.solver.planar.internal.periodic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 8})
    void estimateCoversTheDistanceFromAFinerRun(int seed) {
        assertTrue(RandomCells.errorOverEstimate(seed) < 1);
    }
}
