package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.delayline.internal.wave.Lines.assertRelative;
import static org.wavewright.solver.delayline.internal.wave.Lines.paper;
import static org.wavewright.solver.delayline.internal.wave.Lines.random;
import static org.wavewright.solver.delayline.internal.wave.Lines.wave;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.numerics.PhysicalConstants;

class ForwardWaveTest {
    /** The frequency at which the paper's conductors are half a wavelength long. */
    private static final double HALF_WAVE = PhysicalConstants.SPEED_OF_LIGHT / 0.04;

    /** tan²(theta / 2) = Y(theta) / Y(theta + pi) tan²(k l / 2), also exactly where the stop bands have closed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.4999999, 0.5, 0.50002, 0.8, 0.9999999999, 1, 1.3, 1.5, 2, 2.7})
    void uniformConductorsMeetTheirClosedForm(double halfWaves) {
        Wave wave = wave(paper(1, 0), halfWaves * HALF_WAVE);
        double own = admittance(wave.phase());
        double shifted = admittance(wave.phase() + Math.PI);
        double angle = Math.PI * halfWaves / 2;

        double expected = 2 * Math.atan2(Math.sqrt(own / shifted) * Math.sin(angle), Math.cos(angle));
        assertEquals(0, Math.IEEEremainder(wave.phase() - expected, 2 * Math.PI), 1e-7);
        assertEquals(Math.PI * halfWaves, wave.phase(), 0.5);
        assertRelative(1 / Math.sqrt(own * shifted), wave.inputImpedance().getReal(), 1e-5);
        assertEquals(0, wave.attenuation(), 1e-7);
        assertTrue(wave.groupDelay() > 0.6 / (2 * HALF_WAVE) && wave.groupDelay() < 1.6 / (2 * HALF_WAVE));
    }

    @Test
    void uncoupledConductorsAreOnePlainLine() {
        Wave wave = wave(new SectionedLine(List.of(LineSection.inAir(0.02, 50, 50)), 2e-3, 0), 5e9);

        assertRelative(10, wave.retardation(), 1e-10);
        assertRelative(0.02 / PhysicalConstants.SPEED_OF_LIGHT, wave.groupDelay(), 1e-7);
        assertRelative(50, wave.inputImpedance().getReal(), 1e-10);
    }

    @Test
    void cuttingSectionsIntoPiecesChangesNothing() {
        SectionedLine whole = random(2, 3, 0.3);
        List<LineSection> pieces = whole.sections().stream()
                .flatMap(each ->
                        Collections.nCopies(12, new LineSection(each.length() / 12, each.inPhase(), each.antiphase()))
                                .stream())
                .toList();
        for (double frequency : new double[] {1e9, 3.7e9, 7e9}) {
            Wave cut = wave(new SectionedLine(pieces, 2e-3, 0.3), frequency);

            assertRelative(wave(whole, frequency).phase(), cut.phase(), 1e-9);
            assertRelative(wave(whole, frequency).attenuation(), cut.attenuation(), 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2, 2", "3, 2", "4, 3", "5, 3", "6, 3", "7, 4", "8, 7", "9, 6"})
    void aLosslessWaveIsPassiveRisesInPhaseAndStopsOnlyInTheBands(int seed, int sections) {
        SectionedLine line = random(seed, sections, 0);
        double top = StopBands.band(line, 2).upper();
        double previous = 0;
        for (double share = 0.013; share < 1; share += 0.02) {
            Wave wave = wave(line, share * top);

            assertEquals(StopBands.edgesBelow(line, share * top) % 2 == 1, wave.attenuation() > 1e-9);
            if (wave.isRivalled()) {
                continue;
            }
            assertTrue(wave.inputImpedance().getReal() > -1e-6);
            assertTrue(wave.phase() > previous - 1e-9 && wave.phase() < previous + 0.8);
            previous = wave.phase();
        }
    }

    /** Two more conductors in a long lossy line multiply its transmission by exp(-2 j theta). */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "2, 3", "3, 3", "4, 8", "5, 5"})
    void aLongFiniteLineCarriesTheSameWave(int seed, int sections) {
        SectionedLine line = random(seed, sections, 15);
        for (double frequency : new double[] {0.5e9, 2e9, 3.5e9, 5e9}) {
            Wave wave = wave(line, frequency);
            // Beyond some 28 nepers the transmission is lost in rounding.
            int count = (int) Math.min(36, 26 / wave.attenuation());
            Complex ratio = transmission(line, count + 2, frequency).divide(transmission(line, count, frequency));
            Complex expected = new Complex(-2 * wave.attenuation(), -2 * wave.phase()).exp();
            assertEquals(0, ratio.subtract(expected).abs(), 1e-3);
        }
    }

    private static Complex transmission(SectionedLine line, int conductors, double frequency) {
        return FiniteLine.of(line, conductors)
                .network(new double[] {frequency}, () -> {})
                .s(0, 1, 0);
    }

    private static double admittance(double phase) {
        return (1 + Math.cos(phase)) / 2 / 60 + (1 - Math.cos(phase)) / 2 / 40;
    }
}
