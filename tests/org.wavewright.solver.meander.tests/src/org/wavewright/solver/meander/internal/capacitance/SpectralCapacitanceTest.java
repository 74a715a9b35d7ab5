package org.wavewright.solver.meander.internal.capacitance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.meander.internal.CarterExample.spectral;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.special.BesselSequence;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.CarterExample;
import org.wavewright.solver.meander.internal.wave.Meander;

class SpectralCapacitanceTest {
    private static final String LINES = "org.wavewright.solver.meander.internal.RandomLines#lines";

    /** Expected values: an unpublished Galerkin code, confirmed to 1e-4 by extrapolated finite differences. */
    @ParameterizedTest
    @CsvSource({
        "MAGNETIC, 0, 1.47247, 8.88735",
        "MAGNETIC, 90, 2.88509, 11.85673",
        "MAGNETIC, 180, 3.74239, 14.25926",
        "ELECTRIC, 0, 2.24545, 9.58622",
        "ELECTRIC, 90, 3.04882, 12.01339",
        "ELECTRIC, 180, 3.75716, 14.27399"
    })
    void cartersLineHasTheConvergedCapacitances(Boundary top, double degrees, double air, double dielectric) {
        Capacitance found = spectral(CarterExample.array(top)).at(Math.toRadians(degrees));
        assertEquals(0, found.deviationFrom(new Capacitance(air, dielectric)), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"0, 6.03569, 104.141", "90, 4.10965, 64.4122", "180, 3.81020, 51.5712"})
    void cartersLineHasTheConvergedPermittivityAndImpedance(double degrees, double permittivity, double impedance) {
        Capacitance found = spectral(CarterExample.ARRAY).at(Math.toRadians(degrees));
        assertEquals(permittivity, found.effectivePermittivity(), 1e-5 * permittivity);
        assertEquals(impedance, found.impedance(), 1e-5 * impedance);
    }

    @Test
    void cartersStripsFarFromBothWallsHaveTheClosedFormValue() {
        var array = new StripArray(1.143e-3, 1.4478e-3, 0.1, 0.2, new IsotropicDielectric(6.5, 0), Boundary.MAGNETIC);
        assertEquals(3.675019, spectral(array).at(Math.PI).air(), 1e-6);
    }

    /** Conformal mapping of interdigital strips: 4 K(k)/K'(k), k = sin(πw/2p). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 0.02, 1, 10, 50, 1e3, 1e4})
    void errorEstimateCoversTheDistanceFromTheConformalMap(double widthOverGap) {
        double pitch = widthOverGap + 1;
        var capacitance = spectral(new StripArray(
                widthOverGap, 1, 20 * pitch, 1e6 * pitch, new IsotropicDielectric(9, 0), Boundary.MAGNETIC));
        double angle = Math.PI * widthOverGap / (2 * pitch);
        double exact = 4 * ellipticRatio(Math.sin(angle), Math.cos(angle));

        double error = capacitance.at(Math.PI).deviationFrom(new Capacitance(exact, 5 * exact));

        assertTrue(error <= capacitance.error(), error + " exceeds the estimate " + capacitance.error());
        assertEquals(0, error, widthOverGap <= 1e3 ? 1e-6 : 1e-4);
    }

    /** Cohn's stripline, 4 K(k)/K'(k) with k = tanh(πw/2b): strips midway between close plates do not couple. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.005, 0.001})
    void errorEstimateCoversTheDistanceFromAThinStripline(double height) {
        var capacitance = spectral(
                new StripArray(0.3, 0.7, height, 2 * height, new IsotropicDielectric(3, 0), Boundary.ELECTRIC));
        double argument = Math.PI * 0.3 / (4 * height);
        double exact = 4 * ellipticRatio(Math.tanh(argument), 1 / Math.cosh(argument));

        double error = capacitance.at(1).deviationFrom(new Capacitance(exact, 2 * exact));

        assertTrue(error <= capacitance.error(), error + " exceeds the estimate " + capacitance.error());
        assertEquals(0, error, 1e-6);
    }

    @ParameterizedTest
    @MethodSource(LINES)
    void agreesWithThePlainSpectralSum(Meander line) {
        double found = spectral(line.array()).at(1).dielectric();
        assertEquals(plainSum(line.array(), 1), found, 1e-5 * found);
    }

    @ParameterizedTest
    @MethodSource(LINES)
    void dependsOnProportionsOnly(Meander line) {
        StripArray a = line.array();
        var larger = new StripArray(
                37 * a.width(), 37 * a.gap(), 37 * a.substrateHeight(), 37 * a.topHeight(), a.substrate(), a.top());
        assertEquals(0, spectral(larger).at(2).deviationFrom(spectral(a).at(2)), 1e-10);
    }

    @ParameterizedTest
    @MethodSource(LINES)
    void meetsItsToleranceAndStaysBetweenAirAndSubstrate(Meander line) {
        var capacitance = spectral(line.array());
        for (double phase = 0; phase < Math.PI; phase += 0.5) {
            double permittivity = capacitance.at(phase).effectivePermittivity();
            assertTrue(permittivity >= 1
                    && permittivity <= line.array().substrate().permittivity());
        }
        assertTrue(capacitance.error() <= 1e-6);
    }

    @Test
    void theSumsAreEvenAndPeriodicInPhase() {
        var system = new GalerkinSystem(CarterExample.ARRAY, 8, 12);
        Capacitance expected = system.solve(1).capacitance();
        assertEquals(0, system.solve(-1).capacitance().deviationFrom(expected), 1e-13);
        assertEquals(0, system.solve(1 + 2 * Math.PI).capacitance().deviationFrom(expected), 1e-13);
    }

    @Test
    void refusesProportionsThatItCannotResolve() {
        assertThrows(
                NoSolutionException.class,
                () -> spectral(new StripArray(1, 1, 1e-7, 1, new IsotropicDielectric(4, 0), Boundary.MAGNETIC)));
        assertThrows(
                NoSolutionException.class,
                () -> spectral(new StripArray(1, 1e-9, 1, 2, new IsotropicDielectric(4, 0), Boundary.MAGNETIC)));
    }

    @Test
    void refusesATopBelowTheSubstrate() {
        assertThrows(
                IllegalArgumentException.class,
                () -> new StripArray(1, 1, 2, 1, new IsotropicDielectric(4, 0), Boundary.MAGNETIC));
    }

    @Test
    void canBeCancelled() {
        var monitor = new NullProgressMonitor();
        var capacitance = new SpectralCapacitance(CarterExample.ARRAY, 1e-6, monitor);
        monitor.setCanceled(true);
        assertThrows(OperationCanceledException.class, () -> capacitance.at(1));
    }

    /** K(k)/K(k') by the arithmetic-geometric mean. */
    private static double ellipticRatio(double modulus, double complement) {
        return mean(1, modulus) / mean(1, complement);
    }

    private static double mean(double a, double b) {
        return Math.abs(a - b) < 1e-15 * a ? a : mean((a + b) / 2, Math.sqrt(a * b));
    }

    /** The untransformed sum, with its tail from the Bessel functions' asymptote. */
    private static double plainSum(StripArray array, double phase) {
        int size = 20;
        int terms = 6000;
        double pitch = array.pitch();
        double[][] matrix = new double[size][size];
        for (int m = -terms; m <= terms; m++) {
            double beta = (phase + 2 * Math.PI * m) / pitch;
            double above = Math.tanh(beta * array.airHeight());
            double layers = array.substrate().permittivity() / Math.tanh(beta * array.substrateHeight())
                    + (array.top() == Boundary.MAGNETIC ? above : 1 / above);
            double[] bessel = BesselSequence.j(size, beta * array.width() / 2);
            for (int i = 0; i < size * size; i++) {
                matrix[i / size][i % size] += bessel[i / size] * bessel[i % size] / (pitch * beta * layers);
            }
        }
        double tail = pitch
                / (Math.pow(Math.PI, 3) * array.width() * (array.substrate().permittivity() + 1) * (terms + 0.5));
        for (int i = 0; i < size * size; i++) {
            matrix[i / size][i % size] += tail * Math.cos((i / size - i % size) * Math.PI / 2);
        }
        return MatrixUtils.inverse(new Array2DRowRealMatrix(matrix)).getEntry(0, 0);
    }
}
