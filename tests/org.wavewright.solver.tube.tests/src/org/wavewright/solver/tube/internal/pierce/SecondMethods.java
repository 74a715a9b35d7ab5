package org.wavewright.solver.tube.internal.pierce;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** Two ways to the voltage that share nothing with {@link ThreeWaves}. Positions are y = 2πCN. */
public final class SecondMethods {
    private SecondMethods() {}

    /** Pierce's sum over the roots of (δ² + 4QC)(jδ − b + jd) = 1, or of Johnson's (δ² + 4QC)(jδ − b − jd) = −1. */
    public static Complex sumOverRoots(double qc, double b, double d, double y, boolean backward) {
        int sign = backward ? -1 : 1;
        Complex circuit = new Complex(-b, sign * d);
        Complex[] roots = new Complex(0.9, 0.5).nthRoot(3).toArray(Complex[]::new);
        // Durand and Kerner's iteration, since the coefficients are complex.
        for (int i = 0; i < 3; i++) {
            roots[i] = roots[i].multiply(2 + Math.abs(b) + d + qc);
        }
        for (int step = 0; step < 600; step++) {
            Complex root = roots[step % 3];
            Complex value = root.multiply(root)
                    .add(4 * qc)
                    .multiply(root.multiply(Complex.I).add(circuit))
                    .subtract(sign);
            roots[step % 3] = root.subtract(value.divide(Complex.I).divide(distances(roots, step % 3)));
        }
        Complex sum = Complex.ZERO;
        for (int i = 0; i < 3; i++) {
            sum = sum.add(roots[i].multiply(roots[i])
                    .add(4 * qc)
                    .multiply(roots[i].multiply(y).exp())
                    .divide(distances(roots, i)));
        }
        return sum;
    }

    /**
     * Integrates the beam's equation of motion and the circuit's, and returns the gain in dB.
     *
     * @param parts for each its length in y and its d; NaN for a sever
     */
    public static double integrated(double qc, double b, double[]... parts) {
        double[] state = {0, 0, 0, 0, 1, 0};
        for (double[] part : parts) {
            double coupled = Double.isNaN(part[1]) ? 0 : 1;
            double d = coupled == 0 ? 0 : part[1];
            state[4] *= coupled;
            state[5] *= coupled;
            if (part[0] > 0) {
                new DormandPrince853Integrator(1e-9, 1, 1e-13, 1e-12)
                        .integrate(new Equations(qc, b, d, coupled), 0, state, part[0], state);
            }
        }
        return 20 * Math.log10(Math.hypot(state[4], state[5]));
    }

    private static Complex distances(Complex[] roots, int i) {
        return roots[i].subtract(roots[(i + 1) % 3]).multiply(roots[i].subtract(roots[(i + 2) % 3]));
    }

    /** The state is the real and imaginary parts of displacement, velocity and voltage. */
    private record Equations(double qc, double b, double d, double coupled) implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public void computeDerivatives(double y, double[] state, double[] rate) {
            rate[0] = state[2];
            rate[1] = state[3];
            rate[2] = state[4] - 4 * qc * state[0];
            rate[3] = state[5] - 4 * qc * state[1];
            rate[4] = coupled * state[1] + b * state[5] - d * state[4];
            rate[5] = -coupled * state[0] - b * state[4] - d * state[5];
        }
    }
}
