package org.wavewright.solver.meander.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.meander.internal.CarterExample.LINE;
import static org.wavewright.solver.meander.internal.CarterExample.converged;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.CarterExample;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;

class DispersionRelationTest {
    private static final String LINES = "org.wavewright.solver.meander.internal.RandomLines#lines";

    @ParameterizedTest
    @MethodSource(LINES)
    void branchesAreOrderedRootsThatShortTheBridgedGap(Meander line) {
        DispersionRelation dispersion = converged(line);
        for (double phase = 0.1; phase < Math.PI; phase += 0.7) {
            double below = 0;
            for (int branch = 1; branch <= 4; branch++) {
                Wave wave = dispersion.wave(branch, phase);
                double te =
                        Math.PI * wave.frequency() * line.length() / wave.even().velocity();
                double to =
                        Math.PI * wave.frequency() * line.length() / wave.odd().velocity();
                double target = wave.even().impedance() / wave.odd().impedance() * Math.pow(Math.tan(phase / 2), 2);
                assertEquals(target, Math.tan(te) * Math.tan(to), 1e-8 * target);
                assertEquals(0, wave.gapField(line.length() / 2) * line.array().gap(), 1e-8);
                assertTrue(wave.frequency() > below);
                below = wave.frequency();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(LINES)
    void branchesRunContinuouslyIntoTheEdges(Meander line) {
        DispersionRelation dispersion = converged(line);
        double tolerance = 1e-4 * dispersion.frequency(1, Math.PI);
        for (int branch = 1; branch <= 4; branch++) {
            assertEquals(dispersion.frequency(branch, 2e-6), dispersion.frequency(branch, 0), tolerance);
            assertEquals(
                    dispersion.frequency(branch, Math.PI - 2e-6), dispersion.frequency(branch, Math.PI), tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource(LINES)
    void frequencyGoesInverselyWithTheEffectiveLength(Meander line) {
        Wave wave = converged(line).wave(2, 1);
        Wave longer = converged(new Meander(line.array(), line.length(), line.length()))
                .wave(2, 1);
        assertEquals(wave.frequency() / 2, longer.frequency(), 1e-12 * wave.frequency());
        assertEquals(wave.imageImpedance(), longer.imageImpedance(), 1e-9 * wave.imageImpedance());
        assertEquals(wave.power(), longer.power(), 1e-6 * Math.abs(wave.power()));
    }

    @Test
    void uncoupledStripsAreOneFoldedLine() {
        var strip = new Capacitance(2, 8);
        Wave wave = new DispersionRelation(LINE, phase -> strip).wave(1, 1);
        double velocity = SPEED_OF_LIGHT / 2 * LINE.array().pitch() / LINE.length();
        assertEquals(velocity, wave.phaseVelocity(), 1e-12 * velocity);
        assertEquals(velocity, wave.groupVelocity(), 1e-9 * velocity);
        assertEquals(strip.impedance(), wave.imageImpedance(), 1e-10);
        assertEquals(1 / (2 * strip.impedance()), wave.power(), 1e-10);
    }

    @Test
    void aLineInAirHasNoStopBand() {
        var line = new Meander(
                new StripArray(1e-3, 1e-3, 1e-3, 3e-3, new IsotropicDielectric(1, 0), Boundary.ELECTRIC), 0.01, 0);
        assertTrue(StopBand.of(converged(line)).isEmpty());
    }

    @Test
    void theBeamFieldVanishesOnConductorsAndSurvivesAVeryHighTop() {
        StripArray covered = CarterExample.array(Boundary.ELECTRIC);
        Wave wave = converged(new Meander(covered, 0.01, 0)).wave(1, 1);
        assertEquals(0, wave.uniformGapPierceImpedance(0));
        assertEquals(0, wave.uniformGapPierceImpedance(covered.topHeight()));

        Wave open = converged(new Meander(
                        new StripArray(1, 1, 1, 1e6, new IsotropicDielectric(4, 0), Boundary.MAGNETIC), 10, 0))
                .wave(1, 1);
        assertEquals(Math.exp(-1), open.uniformGapPierceImpedance(2) / open.uniformGapPierceImpedance(1), 1e-9);
    }

    @Test
    void refusesPhasesOutsideTheBand() {
        assertThrows(IllegalArgumentException.class, () -> converged(LINE).frequency(1, 4));
        assertThrows(IllegalArgumentException.class, () -> converged(LINE).wave(1, 0));
    }
}
