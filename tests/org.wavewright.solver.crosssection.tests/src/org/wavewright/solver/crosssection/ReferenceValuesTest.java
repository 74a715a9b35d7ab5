package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.MIL;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.Sections.covered;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.shape.SectionShapes.Region;

class ReferenceValuesTest {
    private static final double PICO = 1e-12;

    static Stream<Reference> references() {
        return Stream.of(Reference.lines(), Reference.combs(), LossReferences.all())
                .flatMap(List::stream)
                .filter(reference -> Double.isFinite(reference.allowed()));
    }

    @ParameterizedTest
    @MethodSource("references")
    void meets(Reference reference) {
        assertEquals(reference.expected(), reference.ours(), reference.allowed());
    }

    /** Two other readings of Shell's text, which show that he computed thin fingers between planes 220 mil apart. */
    @Test
    void shellsXBandCombWithThicknessOrALowerCoverMissesHisMatrix() {
        List<Region> thick = row(5, 40 * MIL, 40 * MIL, 40 * MIL, 2 * MIL);
        RealMatrix lowCover = solve(covered(row(5, 40 * MIL, 40 * MIL, 40 * MIL, 2 * MIL), layer(150 * MIL, 9.8)))
                .capacitance();
        RealMatrix thickOnly = solve(covered(thick, layer(220 * MIL, 9.8))).capacitance();

        assertRelative(302.8, lowCover.getEntry(2, 2) / PICO, 2e-3);
        assertEquals(-2.07, lowCover.getEntry(0, 2) / PICO, 0.01);
        assertEquals(1.05, thickOnly.getEntry(2, 2) / PICO / 282.27, 0.01);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.01", "1, 0.02", "1, 1", "1, 100", "0.02, 0.01", "0.02, 100", "20, 0.01", "20, 100", "200, 0.001"})
    void cohnsCoupledStriplineLiesWithinTheEstimate(double w, double gapOverWidth) {
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-5}) {
            LineParameters pair = solve(stripline(2, w, w * gapOverWidth, 2, 0, 2.2), tolerance);

            assertTrue(pair.errorEstimate() <= tolerance);
            for (int mode = 0; mode < 2; mode++) {
                double s = Math.min(w * gapOverWidth, 40);
                double exact = ClosedForms.coupledStripline(w, s, 2, 2.2, mode == 0);
                assertRelative(exact, pair.modes().get(mode).impedance(), pair.errorEstimate());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
    void randomPairsLieWithinTheirEstimate(double tolerance) {
        for (int seed = 0; seed < 20; seed++) {
            RandomPair pair = RandomPair.of(seed, seed % 2 == 0, tolerance);
            assertTrue(pair.error() <= pair.estimate() && pair.estimate() <= tolerance, seed + ": " + pair);
        }
    }
}
