package org.wavewright.solver.planar.internal.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

class SpectralKernelsTest {
    private static final double FREQUENCY = 20e9;
    private static final double OMEGA = 2 * Math.PI * FREQUENCY;
    private static final double K0 = OMEGA / SPEED_OF_LIGHT;

    private static Layer layer(double thickness, double permittivity, double lossTangent) {
        return new Layer("layer", thickness, new IsotropicDielectric(permittivity, lossTangent));
    }

    private static Complex kernel(SpectralKernels kernels, int index, double kt) {
        double[] out = new double[2 * kernels.medium().size()];
        kernels.evaluate(kt * kt, out);
        return new Complex(out[2 * index], out[2 * index + 1]);
    }

    private static void assertNear(Complex expected, Complex actual, double share) {
        assertEquals(0, expected.subtract(actual).abs(), share * expected.abs(), expected + " but " + actual);
    }

    /** The closed form for microstrip, with D_TE and D_TM as Mosig writes them. */
    @Test
    void openMicrostripHasItsClosedForm() {
        double h = 1e-3;
        var er = new Complex(9.8, -0.098);
        var stack = new LayerStack(List.of(layer(h, 9.8, 0.01)), Boundary.OPEN, Metal.PERFECT);
        var medium = new LayeredMedium(stack, new double[] {h}, List.of());
        for (double kt : new double[] {0, 0.5 * K0, 2 * K0, 30 * K0}) {
            Complex above = new Complex(kt * kt - K0 * K0).sqrt();
            Complex inside = er.multiply(-K0 * K0).add(kt * kt).sqrt();
            Complex tanh = inside.multiply(h).tanh();
            Complex te = above.add(inside.divide(tanh));
            Complex tm = er.multiply(above).add(inside.multiply(tanh));
            Complex scalar = above.add(inside.multiply(tanh)).divide(te.multiply(tm));

            assertNear(te.reciprocal().multiply(MU_0), kernel(medium.at(FREQUENCY), medium.vector(0, 0), kt), 1e-6);
            assertNear(scalar.divide(EPSILON_0), kernel(medium.at(FREQUENCY), medium.scalar(0, 0), kt), 1e-6);
        }
    }

    /** In one dielectric between plates both potentials are the Green's function of a string. */
    @Test
    void twoLevelsBetweenPlatesCoupleByHyperbolicSines() {
        var stack = new LayerStack(List.of(layer(3e-3, 4, 0)), Boundary.ELECTRIC, Metal.PERFECT);
        var medium = new LayeredMedium(stack, new double[] {2e-3, 0.5e-3}, List.of());
        double decay = Math.sqrt(9 - 4) * K0;
        var string =
                new Complex(Math.sinh(decay * 0.5e-3) * Math.sinh(decay * 1e-3) / (decay * Math.sinh(decay * 3e-3)));

        assertNear(string.multiply(MU_0), kernel(medium.at(FREQUENCY), medium.vector(0, 1), 3 * K0), 1e-12);
        assertNear(string.divide(4 * EPSILON_0), kernel(medium.at(FREQUENCY), medium.scalar(1, 0), 3 * K0), 1e-12);
    }

    /** A post from plate to plate drives the radial line, whose series impedance gains that of both walls. */
    @Test
    void aPostBetweenLossyPlatesSeesTheRadialLine() {
        double h = 0.2e-3;
        var copper = new Metal(5.8e7);
        var stack = new LayerStack(List.of(layer(h, 2, 0)), Boundary.ELECTRIC, copper);
        var medium = new LayeredMedium(stack, new double[0], List.of(new Span(0, h)));
        Complex inductance = copper.surfaceImpedance(FREQUENCY)
                .divide(new Complex(0, OMEGA / 2))
                .add(MU_0 * h);
        double kt = 2 * K0;
        Complex expected = inductance.divide(
                inductance.multiply(-OMEGA * OMEGA * 2 * EPSILON_0 / h).add(kt * kt));

        Complex actual = kernel(medium.at(FREQUENCY), medium.vertical(0, 0), kt);

        assertEquals(expected.getImaginary(), actual.getImaginary(), 0.01 * Math.abs(expected.getImaginary()));
        assertNear(expected, actual, 1e-4);
    }

    /** Two vias end to end carry what one does, and the level between them holds no charge. */
    @Test
    void viasAddUp() {
        var stack = new LayerStack(List.of(layer(1e-3, 9, 0.02), layer(2e-3, 3, 0)), Boundary.OPEN, new Metal(1e6));
        var medium = new LayeredMedium(
                stack,
                new double[] {1.5e-3, 3e-3},
                List.of(new Span(0, 1.5e-3), new Span(1.5e-3, 3e-3), new Span(0, 3e-3)));
        SpectralKernels kernels = medium.at(FREQUENCY);
        double kt = 1.3 * K0;

        assertNear(
                kernel(kernels, medium.vertical(2, 2), kt),
                kernel(kernels, medium.vertical(0, 0), kt)
                        .add(kernel(kernels, medium.vertical(1, 1), kt))
                        .add(kernel(kernels, medium.vertical(0, 1), kt).multiply(2)),
                1e-9);
        assertNear(
                kernel(kernels, medium.mixed(1, 2), kt),
                kernel(kernels, medium.mixed(1, 0), kt).add(kernel(kernels, medium.mixed(1, 1), kt)),
                1e-9);
    }

    /** In vacuum over a floor, a via and its image are a wire of twice the length, in the Lorenz gauge. */
    @Test
    void aViaInVacuumIsAWireWithItsImage() {
        double h = 2e-3;
        var stack = new LayerStack(List.of(layer(h, 1, 0)), Boundary.OPEN, Metal.PERFECT);
        var medium = new LayeredMedium(stack, new double[] {h}, List.of(new Span(0, h)));
        double decay = Math.sqrt(3) * K0;
        double wire = (h + Math.expm1(-2 * decay * h) / (2 * decay)) / (decay * decay);

        assertNear(new Complex(MU_0 * wire), kernel(medium.at(FREQUENCY), medium.vertical(0, 0), 2 * K0), 1e-10);
        assertEquals(0, kernel(medium.at(FREQUENCY), medium.mixed(0, 0), 2 * K0).abs(), 1e-10 * MU_0 * wire / h);
    }

    /** Close to a source only the two layers beside it matter, and under a magnetic top only the one below. */
    @Test
    void kernelsTendToThoseOfTwoHalfSpaces() {
        for (Boundary top : List.of(Boundary.OPEN, Boundary.MAGNETIC)) {
            var stack = new LayerStack(List.of(layer(1e-3, 9, 0), layer(2e-3, 3, 0)), top, Metal.PERFECT);
            var medium = new LayeredMedium(stack, new double[] {1e-3, 3e-3}, List.of(new Span(0, 3e-3)));
            SpectralKernels kernels = medium.at(FREQUENCY);
            double above = top == Boundary.OPEN ? 1 : 0;
            double kt = 1e8;
            Map.of(
                            medium.vector(1, 1), MU_0 / (1 + above) / kt,
                            medium.scalar(0, 0), 1 / (EPSILON_0 * (9 + 3) * kt),
                            medium.scalar(1, 1), 1 / (EPSILON_0 * (3 + above) * kt),
                            medium.vertical(0, 0), MU_0 * 3e-3 / (kt * kt))
                    .forEach((k, limit) -> assertNear(new Complex(limit), kernel(kernels, k, kt), 1e-4));
        }
    }

    /** A grounded slab's waves start a quarter of a wave apart: Pozar, Microwave Engineering, section 3.6. */
    @Test
    void aGroundedSlabGuidesTheWavesThatItShould() {
        var random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double h = 1e-2 * random.nextDouble();
            double er = 1 + 10 * random.nextDouble();
            var stack = new LayerStack(List.of(layer(h, er, 0)), Boundary.OPEN, Metal.PERFECT);
            var medium = new LayeredMedium(stack, new double[] {h / 3, 2 * h}, List.of());

            double[] waves = medium.at(FREQUENCY).surfaceWaves();

            assertEquals(1 + (int) (2 * K0 * h * Math.sqrt(er - 1) / Math.PI), waves.length);
            double inside = Math.sqrt(er * K0 * K0 - waves[0] * waves[0]);
            double above = Math.sqrt(waves[0] * waves[0] - K0 * K0);
            assertEquals(er * above, inside * Math.tan(inside * h), 1e-6 * er * K0);
        }
    }

    @Test
    void platesGuideOneTemWaveAndPairsOfOthers() {
        var stack = new LayerStack(List.of(layer(9e-3, 4, 0)), Boundary.ELECTRIC, Metal.PERFECT);
        SpectralKernels kernels = new LayeredMedium(stack, new double[] {2e-3, 5e-3}, List.of()).losslessAt(FREQUENCY);
        int halfWaves = (int) (2 * K0 * 9e-3 / Math.PI);

        assertEquals(halfWaves, kernels.teModesBeyond(0));
        assertEquals(halfWaves + 1, kernels.tmModesBeyond(0));
        assertEquals(2 * K0, kernels.surfaceWaves()[0], 1e-6 * K0);
    }

    @Test
    void aCrystalIsRefusedByName() {
        var ruby = new Layer("ruby", 1e-3, new UniaxialCrystal(9.4, 0, 11.6, 0));
        var medium = new LayeredMedium(
                new LayerStack(List.of(ruby), Boundary.OPEN, Metal.PERFECT), new double[] {1e-3}, List.of());

        assertTrue(assertThrows(IllegalArgumentException.class, () -> medium.at(FREQUENCY))
                .getMessage()
                .contains("'ruby'"));
    }
}
