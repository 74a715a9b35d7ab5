package org.wavewright.solver.tube.internal.pierce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartConditionTest {
    @Test
    void startsAtJohnsonsValuesWithoutLossOrSpaceCharge() {
        StartCondition start = start(0, 0);

        assertEquals(0.314, start.coupling() / (2 * Math.PI), 0.0005);
        assertEquals(1.522, start.mismatch() / start.coupling(), 0.0005);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0", "1, 0", "0, 5", "0, 40", "0.5, 15", "3, 30"})
    void theStartIsARootOfJohnsonsEquationAndLiesAboveThatOfTheIdealTube(double qc, double decibels) {
        double loss = decibels / DECIBELS_PER_NEPER;
        StartCondition start = start(qc, loss);
        double y = start.coupling();

        double residual = SecondMethods.sumOverRoots(qc, start.mismatch() / y, loss / y, y, true)
                .abs();
        assertEquals(0, residual / Math.exp(loss), 1e-4);
        assertTrue(y > 2 * Math.PI * 0.32);
    }

    /** Only the slow space-charge wave then couples, by κ² = (βe C)³/2βq, and two coupled waves start at κL = π/2. */
    @Test
    void strongSpaceChargeLeavesTwoCoupledWaves() {
        double plasma = 60;
        StartCondition start = StartCondition.of(List.of(Stretch.plain(1)), 0, coupling -> plasma, () -> {})
                .orElseThrow();

        assertEquals(Math.PI / 2, Math.sqrt(Math.pow(start.coupling(), 3) / (2 * plasma)), 1e-3);
        assertEquals(plasma, start.mismatch(), 0.05);
    }

    @Test
    void aHeavyAttenuatorLeavesTheLongerPartToOscillateAlone() {
        List<Stretch> section = List.of(Stretch.plain(1), new Stretch(0.01, 5000, false), Stretch.plain(0.5));

        assertEquals(
                start(0, 0).coupling(),
                StartCondition.of(section, 0, coupling -> 0, () -> {})
                        .orElseThrow()
                        .coupling(),
                0.002);
    }

    private static StartCondition start(double qc, double loss) {
        return StartCondition.of(List.of(Stretch.plain(1)), loss, coupling -> coupling * Math.sqrt(4 * qc), () -> {})
                .orElseThrow();
    }
}
