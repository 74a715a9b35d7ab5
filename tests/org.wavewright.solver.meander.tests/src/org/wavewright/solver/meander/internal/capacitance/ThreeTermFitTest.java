package org.wavewright.solver.meander.internal.capacitance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wavewright.solver.meander.internal.CarterExample.ARRAY;
import static org.wavewright.solver.meander.internal.CarterExample.finiteDifferences;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.CarterExample;

class ThreeTermFitTest {
    @Test
    void cartersLineGetsCartersMesh() {
        assertEquals(new CarterMesh(11, 29, 18, 8), CarterMesh.of(ARRAY));
        assertEquals(new CarterMesh(11, 29, 18, 8), CarterMesh.of(ARRAY, 0.142e-3));
    }

    @Test
    void givesCartersSixPrintedCapacitances() {
        double[] found = six(finiteDifferences(CarterStop.AS_PUBLISHED));
        assertArrayEquals(new double[] {1.46, 3.04, 3.99, 9.08, 12.45, 15.18}, found, 0.005);
        // The further digits are those of an independent program of his scheme.
        assertArrayEquals(new double[] {1.4628, 3.0358, 3.9921, 9.0825, 12.4471, 15.1753}, found, 1e-4);
    }

    @Test
    void fullIterationGivesTheSolutionOfHisDifferenceEquations() {
        assertArrayEquals(
                new double[] {1.4920, 3.0496, 3.9967, 9.1094, 12.4603, 15.1797},
                six(finiteDifferences(CarterStop.CONVERGED)),
                1e-4);
    }

    /** The edge singularity makes the mesh error first order, so twice the fine less the coarse is far closer. */
    @Test
    void extrapolatedFiniteDifferencesMeetTheSpectralMethodUnderACover() {
        var array = new StripArray(4, 4, 3, 8, new IsotropicDielectric(6.5, 0), Boundary.ELECTRIC);
        double[] coarse = six(iterated(array, 0.5));
        double[] fine = six(iterated(array, 0.25));
        double[] expected = six(CarterExample.spectral(array));
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], 2 * fine[i] - coarse[i], 3e-3 * expected[i]);
        }
    }

    @Test
    void theFitIsCartersThreeTermSeries() {
        var fit = new ThreeTermFit(new Capacitance(1.46, 9), new Capacitance(3.04, 12), new Capacitance(3.99, 15));
        double first = (3.99 - 1.46) / 4;
        double second = (3.04 - 1.46 - 2 * first) / 4;
        assertEquals(
                1.46 + 2 * first * (1 - Math.cos(0.7)) + 2 * second * (1 - Math.cos(1.4)),
                fit.at(0.7).air(),
                1e-14);
    }

    @Test
    void refusesAMeshThatWouldNeverFinish() {
        assertThrows(IllegalArgumentException.class, () -> CarterMesh.of(ARRAY, 1e-6));
    }

    private static ThreeTermFit iterated(StripArray array, double cell) {
        return ThreeTermFit.byFiniteDifferences(
                array, CarterMesh.of(array, cell), CarterStop.CONVERGED, new NullProgressMonitor());
    }

    private static double[] six(CapacitanceCurve curve) {
        double[] values = new double[6];
        for (int i = 0; i < 3; i++) {
            values[i] = curve.at(i * Math.PI / 2).air();
            values[i + 3] = curve.at(i * Math.PI / 2).dielectric();
        }
        return values;
    }
}
