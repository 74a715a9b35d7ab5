package org.wavewright.solver.tube.internal.pierce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeWavesTest {
    private static final List<Stretch> WHOLE = List.of(Stretch.plain(1));

    /** From an unpublished program, by two methods. */
    @ParameterizedTest
    @CsvSource({
        "0.05, 0, 0, 0, 40, 84.985",
        "0.05, 0.25, 1, 0, 40, 65.974",
        "0.05, 0.25, 1, 0.5, 40, 41.728",
        "0.02, 0.1, -2, 0.1, 15, -9.751"
    })
    void givesTheReferenceGains(double c, double qc, double b, double d, double n, double gain) {
        assertEquals(gain, gain(ThreeWaves.of(c, qc, b, d, n, false), WHOLE), 0.0005);
    }

    /** A third of the input starts a wave that grows by √3π nepers for each unit of CN. It is 1e2360 here. */
    @Test
    void aLongTubeFollowsPiercesRuleWithoutOverflow() {
        double rule = 20 * Math.log10(1 / 3.0) + DECIBELS_PER_NEPER * Math.sqrt(3) * Math.PI * 1000;

        assertEquals(rule, gain(ThreeWaves.of(0.1, 0, 0, 0, 10_000, false), WHOLE), 1e-6);
    }

    /** Without loss or space charge, two roots meet at b = (27/4)^(1/3), where the growing wave ends. */
    @Test
    void isRightWhereTwoRootsMeet() {
        double b = Math.cbrt(27 / 4.0);

        assertEquals(
                SecondMethods.integrated(0, b, new double[] {4 * Math.PI, 0}),
                gain(ThreeWaves.of(0.05, 0, b, 0, 40, false), WHOLE),
                1e-8);
    }

    @Test
    void agreesWithTheSumOverTheRootsInBothDirections() {
        var random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double qc = random.nextDouble(2);
            double b = random.nextDouble(-6, 6);
            double d = random.nextDouble(1);
            double n = random.nextDouble(1, 60);
            Complex expected = SecondMethods.sumOverRoots(qc, b, d, 2 * Math.PI * 0.03 * n, i % 2 == 1);
            ThreeWaves.Voltage voltage =
                    ThreeWaves.of(0.03, qc, b, d, n, i % 2 == 1).after(WHOLE);

            assertEquals(
                    0,
                    new Complex(voltage.nepers(), voltage.phase())
                            .exp()
                            .divide(expected)
                            .subtract(1)
                            .abs(),
                    1e-8);
        }
    }

    @Test
    void seversAndAttenuatorsAgreeWithTheIntegratedEquations() {
        var random = new Random(2);
        for (int i = 0; i < 30; i++) {
            double qc = random.nextDouble(1);
            double b = random.nextDouble(-2, 3);
            double d = random.nextDouble(0.5);
            double added = random.nextDouble(10);
            double gap = i % 2 * random.nextDouble(0.1);
            double y = 2 * Math.PI * 0.05 * 40;
            List<Stretch> tube = List.of(
                    Stretch.plain(0.3),
                    new Stretch(0.1, added * y, false),
                    new Stretch(gap, 0, true),
                    Stretch.plain(0.5));
            double[][] parts = {{0.3 * y, d}, {0.1 * y, d + added}, {gap * y, Double.NaN}, {0.5 * y, d}};

            assertEquals(
                    SecondMethods.integrated(qc, b, parts), gain(ThreeWaves.of(0.05, qc, b, d, 40, false), tube), 1e-7);
        }
    }

    /** The beam keeps two thirds of the growing wave (Pierce, 1950). */
    @Test
    void aSeverInALongTubeCostsThreeAndAHalfDecibels() {
        ThreeWaves waves = ThreeWaves.of(0.05, 0, 0, 0, 200, false);
        List<Stretch> severed = List.of(Stretch.plain(0.5), new Stretch(0, 0, true), Stretch.plain(0.5));

        assertEquals(20 * Math.log10(2 / 3.0), gain(waves, severed) - gain(waves, WHOLE), 1e-8);
    }

    @Test
    void aWaveThatTheBeamDoesNotSeeHasItsColdLoss() {
        assertEquals(-2 * DECIBELS_PER_NEPER, gain(new ThreeWaves(1e-30, 300, 20, 2, false), WHOLE), 1e-9);
    }

    private static double gain(ThreeWaves waves, List<Stretch> tube) {
        return DECIBELS_PER_NEPER * waves.after(tube).nepers();
    }
}
