package org.wavewright.testing;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.BesselJ;

/**
 * A second method for an endless row of thin strips on a substrate: Galerkin's, with Chebyshev charges on one strip and
 * a sum over the space harmonics of one period. It shares nothing with the boundary elements of a finite row. Lengths
 * are in metres.
 *
 * @param height of the strips above the floor, which is the thickness of the substrate
 * @param headroom from the strips to the cover; infinite if there is none
 */
public record PeriodicStrips(double width, double pitch, double height, double headroom) {
    /** Its own relative error, while strip, gap and height exceed a thirtieth of the pitch. */
    public static final double ERROR = 1e-5;

    private static final double EPSILON_0 = 8.8541878128e-12;
    private static final int CHARGES = 16;
    private static final int HARMONICS = 3000;

    /** Returns the capacitance of one strip in F/m, at a phase step in radians and two relative permittivities. */
    public double capacitance(double phase, double below, double above) {
        double[][] potential = new double[CHARGES][CHARGES];
        for (int k = -HARMONICS; k <= HARMONICS; k++) {
            double wavenumber = (phase + 2 * Math.PI * k) / pitch;
            double size = Math.abs(wavenumber);
            double green = 1 / (pitch * (below * stiffness(size, height) + above * stiffness(size, headroom)));
            double[] bessel = BesselJ.rjBesl(size * width / 2, 0, CHARGES).getVals();
            for (int m = 0; m < CHARGES; m++) {
                for (int n = 0; n < CHARGES; n++) {
                    potential[m][n] += (wavenumber < 0 && (m + n) % 2 == 1 ? -green : green) * bessel[m] * bessel[n];
                }
            }
        }
        // The harmonics beyond, where the product of two Bessel functions averages cos((m - n) pi / 2) / (pi x).
        double tail = pitch / (Math.pow(Math.PI, 3) * width * (below + above) * (HARMONICS + 0.5));
        for (int m = 0; m < CHARGES; m++) {
            for (int n = 0; n < CHARGES; n++) {
                potential[m][n] += tail * Math.cos((m - n) * Math.PI / 2);
            }
        }
        return EPSILON_0
                * new LUDecomposition(MatrixUtils.createRealMatrix(potential))
                        .getSolver()
                        .getInverse()
                        .getEntry(0, 0);
    }

    /** The field over the potential, for a harmonic above a plane at some distance. */
    private static double stiffness(double wavenumber, double distance) {
        return wavenumber == 0 ? 1 / distance : wavenumber / Math.tanh(wavenumber * distance);
    }
}
