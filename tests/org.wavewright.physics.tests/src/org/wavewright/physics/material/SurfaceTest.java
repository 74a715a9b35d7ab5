package org.wavewright.physics.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private static final Metal COPPER = new Metal(5.8e7);
    private static final Plating NICKEL = new Plating(4e-6, 1.4e7, 20, 2e9, 0.5);

    private static Surface surface(Roughness roughness, Plating... platings) {
        return new Surface(COPPER.conductivity(), new Finish(roughness, List.of(platings)));
    }

    private static double lossFactor(Roughness roughness, double frequency) {
        return surface(roughness).impedance(frequency).getReal()
                / COPPER.surfaceImpedance(frequency).getReal();
    }

    private static void assertClose(Complex expected, Complex actual, double tolerance) {
        assertEquals(0, actual.subtract(expected).abs(), tolerance * expected.abs(), expected + " but was " + actual);
    }

    @Test
    void theCausalFormsHaveTheLossOfHuraysAndHammerstadsRealFactors() {
        for (double frequency = 1e6; frequency < 1e12; frequency *= 3) {
            double ratio = COPPER.skinDepth(frequency) / 0.5e-6;

            assertEquals(
                    1 + 1.5 * 2 / (1 + ratio + ratio * ratio / 2),
                    lossFactor(new Roughness.Huray(0.5e-6, 2), frequency),
                    1e-12);
            assertEquals(
                    1 + 2 / Math.PI * Math.atan(1.4 / (ratio * ratio)),
                    lossFactor(new Roughness.Hammerstad(0.5e-6), frequency),
                    1e-12);
        }
    }

    /** Simonovich rounds them to 0.06 Rz and 4.9. */
    @Test
    void cannonballsHaveThePublishedRadiusAndArea() {
        var spheres = Roughness.Huray.cannonball(1);

        assertEquals(0.06, spheres.radius(), 0.0005);
        assertEquals(4.9, spheres.surfaceRatio(), 0.05);
    }

    /** A second method: E' = jωμH and H' = σE, by small staggered steps from deep in the metal. */
    @Test
    void theGradientModelSolvesItsDifferentialEquation() {
        double rms = 1e-6;
        for (double frequency : new double[] {1e8, 1e10, 1e11}) {
            int steps = 4000;
            double step = 11 * rms / steps;
            var series = new Complex(0, Math.PI * frequency * MU_0 * step);
            Complex electric = COPPER.surfaceImpedance(frequency);
            Complex magnetic = Complex.ONE;
            for (int i = 0; i < steps; i++) {
                double depth = 6 * rms - (i + 0.5) * step;
                double conductivity = COPPER.conductivity() * Erf.erfc(-depth / rms / Math.sqrt(2)) / 2;
                electric = electric.add(series.multiply(magnetic));
                magnetic = magnetic.add(electric.multiply(conductivity * step));
                electric = electric.add(series.multiply(magnetic));
            }
            Complex expected = electric.divide(magnetic);
            Complex actual = surface(new Roughness.Gradient(rms)).impedance(frequency);

            assertEquals(expected.getReal(), actual.getReal(), 1e-3 * expected.getReal());
            assertClose(expected, actual, 1e-3);
        }
    }

    @Test
    void aThickPlatingHidesTheBaseAndOneOfTheSameMetalChangesNothing() {
        var magnetic = new Plating(1e-3, 1.45e7, 25, Double.POSITIVE_INFINITY, 1);
        var rough = new Roughness.Gradient(0.7e-6);

        assertClose(
                COPPER.surfaceImpedance(1e9).multiply(Math.sqrt(4 * 25)),
                surface(Roughness.NONE, magnetic).impedance(1e9),
                1e-12);
        assertClose(
                surface(rough).impedance(2e10),
                surface(rough, new Plating(0.33e-6, 5.8e7), new Plating(9e-6, 5.8e7))
                        .impedance(2e10),
                1e-3);
    }

    @Test
    void theExcessIsAnInductanceNearDcAndZeroThere() {
        Surface rough = surface(new Roughness.Gradient(1e-6));

        assertEquals(0, rough.excessImpedance(0).abs());
        assertClose(new Complex(0, 2 * Math.PI * MU_0 * 5e-6), rough.excessImpedance(1), 1e-3);
        assertEquals(0, COPPER.surface(Face.TOP).excessImpedance(1e9).abs());
    }

    @Test
    void everyFinishIsPassiveAndInductive() {
        var random = new Random(1);
        for (int i = 0; i < 300; i++) {
            double height = 1e-8 * Math.pow(1e3, random.nextDouble());
            Roughness roughness = List.of(
                            new Roughness.Gradient(height),
                            Roughness.Huray.cannonball(height),
                            new Roughness.Hammerstad(height))
                    .get(i % 3);
            Surface surface = i % 2 == 0 ? surface(roughness) : surface(roughness, NICKEL, new Plating(5e-8, 4.1e7));
            Complex impedance = surface.impedance(Math.pow(1e12, random.nextDouble()));

            assertTrue(impedance.getReal() > 0 && impedance.getImaginary() > 0, surface + ": " + impedance);
        }
    }

    /** Bode's relation: the phase of a causal impedance follows from the slope of its magnitude. */
    @Test
    void everyFinishIsCausal() {
        for (Surface surface : List.of(
                surface(new Roughness.Gradient(1e-6)),
                surface(new Roughness.Gradient(0.3e-6), NICKEL),
                surface(Roughness.Huray.cannonball(5e-6), NICKEL),
                surface(new Roughness.Hammerstad(1e-6)))) {
            double step = 0.1;
            double phase = 0;
            for (double u = step / 2; u < 14; u += step) {
                double rise = surface.impedance(5e9 * Math.exp(u)).abs()
                        / surface.impedance(5e9 * Math.exp(-u)).abs();
                phase += Math.log(rise) / Math.sinh(u) * step / Math.PI;
            }

            assertEquals(phase, surface.impedance(5e9).getArgument(), 1e-4, surface.toString());
        }
    }

    @Test
    void theFlankOfAnEtchedStripIsASide() {
        assertEquals(Face.SIDES, Face.withNormal(-1, 1));
        assertEquals(Face.TOP, Face.withNormal(0, 2));
        assertEquals(Face.UNDERSIDE, Face.withNormal(0.1, -1));
    }
}
