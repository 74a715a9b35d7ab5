package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.solver.delayline.internal.wave.Lines.random;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.network.Network;
import org.wavewright.numerics.PhysicalConstants;

class FiniteLineTest {
    private static final double[] FREQUENCIES = {
        1e8, 2e9, PhysicalConstants.SPEED_OF_LIGHT / 0.08, 6e9, PhysicalConstants.SPEED_OF_LIGHT / 0.04
    };

    /** Schiffman's C-section is matched when Ze Zo = 50², and tan(phase / 2) = tan(k l) / root(Ze / Zo). */
    @Test
    void twoConductorsAreACSection() {
        double even = 1 / 60.0;
        double odd = 60 / 2500.0;
        var section = LineSection.inAir(0.02, 2 / (3 * even - odd), 2 / (3 * odd - even));
        Network network = solve(new SectionedLine(List.of(section), 2e-3, 0), 2);

        for (int i = 0; i < FREQUENCIES.length; i++) {
            double angle = 2 * Math.PI * FREQUENCIES[i] * 0.02 / PhysicalConstants.SPEED_OF_LIGHT;
            double phase = 2 * Math.atan2(Math.sin(angle), Math.sqrt(odd / even) * Math.cos(angle));
            assertEquals(
                    0, network.s(i, 1, 0).subtract(new Complex(0, -phase).exp()).abs(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 21, 199, 200})
    void isReciprocalAndKeepsItsPower(int conductors) {
        Network network = solve(random(conductors, 3, 0), conductors);

        for (int i = 0; i < FREQUENCIES.length; i++) {
            assertEquals(0, network.s(i, 1, 0).subtract(network.s(i, 0, 1)).abs(), 1e-10);
            assertEquals(
                    1, Math.hypot(network.s(i, 0, 0).abs(), network.s(i, 1, 0).abs()), 1e-10);
        }
    }

    private static Network solve(SectionedLine line, int conductors) {
        return FiniteLine.of(line, conductors).network(FREQUENCIES, () -> {});
    }
}
