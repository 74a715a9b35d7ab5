package org.wavewright.solver.tube.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wavewright.core.product.Dispersion;

class HarmonicsTest {
    /** The links, which only the full-wave method has, are some 2.5 % of the path; an impedance goes as a square. */
    @Test
    void bothMethodsOfAMeanderNumberTheirHarmonicsAlikeAndAgreeOnThem() {
        Dispersion.Point quasiTem = LongMeander.wave("galerkin");
        Dispersion.Point fullWave = LongMeander.wave("full-wave");

        for (int order : LongMeander.ORDERS) {
            assertEquals(
                    1,
                    quasiTem.interactionImpedance(order).orElseThrow()
                            / fullWave.interactionImpedance(order).orElseThrow(),
                    0.05);
        }
    }
}
