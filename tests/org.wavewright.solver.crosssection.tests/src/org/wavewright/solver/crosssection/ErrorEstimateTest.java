package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The estimate covers the error over the whole range. {@link CrossSectionValidation} tries more seeds. */
class ErrorEstimateTest {
    static IntStream manySeeds() {
        return IntStream.range(0, 40);
    }

    /** The later ones have films at a corner or very thin metal, whose coarse meshes agree by chance. */
    static IntStream fewSeeds() {
        return IntStream.concat(IntStream.range(0, 8), IntStream.of(123, 249, 695, 721, 869, 1615, 3056));
    }

    @ParameterizedTest
    @MethodSource("manySeeds")
    void coversTheDifferenceFromASecondMethod(int seed) {
        assertCovered(RandomSection.againstSecondMethod(seed));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void coversTheDifferenceFromATighterRun(int seed) {
        assertCovered(RandomSection.againstTighterRun(seed));
    }

    private static void assertCovered(RandomSection section) {
        assertTrue(section.error() <= section.estimate(), section.toString());
    }
}
