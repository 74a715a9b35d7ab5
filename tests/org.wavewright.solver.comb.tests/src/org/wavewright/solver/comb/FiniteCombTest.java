package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.comb.Combs.MIL;
import static org.wavewright.solver.comb.Combs.S_BAND;
import static org.wavewright.solver.comb.Combs.X_BAND;
import static org.wavewright.solver.comb.Combs.assertClose;
import static org.wavewright.solver.comb.Combs.endless;
import static org.wavewright.solver.comb.Combs.matrices;
import static org.wavewright.solver.comb.Combs.sFingers;
import static org.wavewright.solver.comb.Combs.terminated;
import static org.wavewright.solver.comb.Combs.xFingers;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.EndlessComb;
import org.wavewright.solver.comb.internal.waves.FiniteComb;
import org.wavewright.solver.comb.internal.waves.PassBand;
import org.wavewright.solver.comb.internal.waves.TerminatedComb;

/** The finite comb against Shell (1991), an unpublished nodal solution, the endless comb and conservation of energy. */
class FiniteCombTest {
    /** Band, Cf and Cx in pF, the edges in GHz, and the delay midway between them in ns. */
    static final String FIVE_FINGERS = """
            X, 0.1, -0.005, 8.056, 8.797, 1.75
            X, 0.19, 0.0099, 7.073, 7.686, 2.21
            S, 0.0214, 0.01, 2.634, 2.957, 4.00
            """;

    static PassBand band(FingerMatrices matrices, FingerMatrices endless, Fingers fingers) {
        return PassBand.of(
                        terminated(matrices, fingers),
                        new EndlessComb(endless, fingers),
                        matrices.size(),
                        new NullProgressMonitor())
                .orElseThrow();
    }

    private static void assertBand(
            FingerMatrices matrices, FingerMatrices endless, Fingers fingers, double... expected) {
        PassBand band = band(matrices, endless, fingers);
        assertClose(expected[0] * 1e9, band.lower(), 2e-3);
        assertClose(expected[1] * 1e9, band.upper(), 2e-3);
        assertClose(
                expected[2] * 1e-9,
                terminated(matrices, fingers).at(band.centre()).delay().orElseThrow(),
                0.03);
    }

    @ParameterizedTest
    @CsvSource(textBlock = FIVE_FINGERS)
    void fiveFingers(String band, double cf, double cx, double lower, double upper, double nanoseconds) {
        CombSection section = Combs.section(band);
        assertBand(matrices(section, 5), endless(section), Combs.fingers(band, cf, cx), lower, upper, nanoseconds);
    }

    /** His circuit is a comb whose diagonal is what should be the row sum. He prints 7.2 to 8.54 GHz and about 1 ns. */
    @Test
    void shellsXBandCircuitIsACombWithTooLittleGroundCapacitance() {
        RealMatrix vacuum = MatrixUtils.createRealIdentityMatrix(5).scalarMultiply(1 / (55.5 * SPEED_OF_LIGHT));
        for (int i = 1; i < 5; i++) {
            vacuum.setEntry(i, i - 1, -1 / (247 * SPEED_OF_LIGHT));
            vacuum.setEntry(i - 1, i, -1 / (247 * SPEED_OF_LIGHT));
        }
        var matrices = FingerMatrices.of(vacuum, vacuum);
        Fingers fingers = Fingers.halfWave(150.0 / 360 * SPEED_OF_LIGHT / 8e9, new Tips(0.1e-12, -0.005e-12));
        assertBand(matrices, matrices, fingers, 7.213, 8.537, 1.009);
        TerminatedComb.Response response = terminated(matrices, fingers).at(7.5e9);
        assertEquals(-2.2812, 20 * Math.log10(response.s21().abs()), 0.005);
        assertEquals(-172.405, Math.toDegrees(response.s21().getArgument()), 0.05);
    }

    @Test
    void aLongCombIsStretchedFromAShortOne() {
        Fingers fingers = xFingers(0.155, -0.006);
        TerminatedComb solved = terminated(matrices(X_BAND, 31), fingers);
        TerminatedComb stretched = terminated(endless(X_BAND).stretchedTo(31), fingers);
        assertEquals(
                0,
                solved.transmission(7.9e9)
                        .subtract(stretched.transmission(7.9e9))
                        .abs(),
                2e-3);
    }

    @Test
    void aLongCombHasTheBandAndTheMeanDelayOfTheEndlessOne() {
        Fingers fingers = xFingers(0.155, -0.006);
        FingerMatrices matrices = endless(X_BAND).stretchedTo(44);
        PassBand band = band(matrices, endless(X_BAND), fingers);
        assertClose(7.3026e9, band.lower(), 1e-3);
        assertClose(8.4094e9, band.upper(), 1e-3);
        TerminatedComb comb = terminated(matrices, fingers);
        // From 60° to 120° per finger, the phase of S21 must turn by 60° for each of them.
        double turned = IntStream.range(0, 200)
                        .mapToDouble(i -> comb.at(7.7769e9 + (i + 0.5) * 0.4768e9 / 200)
                                .delay()
                                .orElseThrow())
                        .average()
                        .orElseThrow()
                * 360
                * 0.4768e9;
        assertClose(44 * 60, turned, 0.02);
    }

    @Test
    void lossIsThatOfTheEndlessCombForEachFinger() {
        IsotropicDielectric ruby = new IsotropicDielectric(9.8, 2e-3);
        var section = new CombSection(
                50 * MIL,
                125 * MIL,
                50 * MIL,
                115 * MIL,
                280 * MIL,
                IsotropicDielectric.VACUUM,
                ruby,
                115 * MIL,
                new Metal(5.8e7));
        Fingers fingers = sFingers(0.0214, 0.01);
        var endless = new EndlessComb(endless(section), fingers);
        double frequency = endless.frequency(1.5);
        double nepers = Math.PI * frequency * endless.signedDelay(1.5) / endless.qualityFactor(1.5);
        double shorter = terminated(endless(section).stretchedTo(100), fingers)
                .transmission(frequency)
                .abs();
        double longer = terminated(endless(section).stretchedTo(160), fingers)
                .transmission(frequency)
                .abs();
        assertClose(60 * nepers, Math.log(shorter / longer), 0.01);
    }

    /** The resistance matrix of such fingers reaches far beyond the row that is solved. */
    @Test
    void closeFingersLoseTheSameStretchedAsSolved() {
        var section = new CombSection(
                50 * MIL,
                51 * MIL,
                50 * MIL,
                30 * MIL,
                110 * MIL,
                IsotropicDielectric.VACUUM,
                IsotropicDielectric.VACUUM,
                0,
                new Metal(5.8e7));
        Fingers fingers = sFingers(0.1, 0);
        FingerMatrices whole = matrices(section, 25);
        TerminatedComb solved = terminated(whole, fingers);
        TerminatedComb stretched = terminated(endless(section).stretchedTo(25), fingers);
        for (double phase : new double[] {0, 0.1, 0.3, 1}) {
            var endless = new EndlessComb(whole, fingers);
            assertClose(
                    endless.qualityFactor(phase),
                    new EndlessComb(endless(section), fingers).qualityFactor(phase),
                    2e-3);
            double frequency = endless.frequency(phase);
            assertClose(
                    solved.transmission(frequency).abs(),
                    stretched.transmission(frequency).abs(),
                    0.01);
        }
    }

    @Test
    void losslessCombsConserveEnergyBetweenAnyTerminationsAndAtHalfAWavelength() {
        var random = new Random(1991);
        double halfWave = SPEED_OF_LIGHT / (2 * 196 * MIL * Math.sqrt(9.8));
        for (int count = 1; count <= 8; count++) {
            boolean half = count % 3 > 0;
            Fingers fingers =
                    half ? xFingers(0.2 * random.nextDouble(), 0.01) : sFingers(0.02, 0.05 * random.nextDouble());
            Complex input = new Complex(500 * random.nextDouble(), 100 * random.nextGaussian());
            Complex output = new Complex(500 * random.nextDouble(), 100 * random.nextGaussian());
            var comb = new TerminatedComb(
                    new FiniteComb(matrices(half ? X_BAND : S_BAND, count), fingers), f -> input, f -> output);
            for (double frequency :
                    new double[] {1e3, 2.8e9, 8e9, halfWave, 2 * halfWave, 20e9 * random.nextDouble()}) {
                TerminatedComb.Response response = comb.at(frequency);
                assertEquals(1, Math.hypot(response.s11().abs(), response.s21().abs()), 1e-9);
                assertEquals(response.s11().abs(), response.s22().abs(), 1e-9);
            }
        }
    }
}
