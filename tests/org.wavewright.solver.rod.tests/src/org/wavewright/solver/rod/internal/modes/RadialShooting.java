package org.wavewright.solver.rod.internal.modes;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.wavewright.physics.material.MaterialTensors;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.RodSection.Shell;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/**
 * A second method, without Bessel functions or partial waves: Maxwell's equations for (Ez, hz, ρEφ, ρhφ) are integrated
 * in ln ρ, from near the axis and from far out in the air, to the surface. The two solutions from each end are carried
 * as their six 2 × 2 minors, so that neither swamps the other. At a mode the two pairs are linearly dependent.
 */
final class RadialShooting {
    private static final int[][] PAIRS = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
    private static final int[] LAPLACE_SIGNS = {1, -1, 1, 1, -1, 1};
    private static final double TOLERANCE = 1e-11;
    private static final double LONGEST_STEP = 0.25;
    private static final int MOST_EVALUATIONS = 200_000;

    /** The nepers by which the unwanted solutions fall between an arbitrary start and the rod. */
    private static final double FORGOTTEN = 15;

    private static final Complex J = Complex.I;

    private final RodSection section;
    private final int m;
    private final double innermost;
    private final double outermost;

    private RadialShooting(Mode mode) {
        section = mode.section();
        m = mode.azimuthalIndex();
        Shell core = section.shells().get(0);
        double wavenumber =
                (section.largestIndex() + mode.effectiveIndex().abs()) * TensorTraits.transverseSlopes(core.medium());
        innermost = Math.min(core.outer(), 1 / wavenumber) * Math.exp(-FORGOTTEN / Math.max(1, Math.abs(m)));
        outermost =
                section.outerRadius() * 2 + FORGOTTEN / mode.logDecay().exp().getReal();
    }

    /** The distance from a mode's n to that of this method, relative, by one step of Newton's iteration. */
    static double deviation(Mode mode) {
        RadialShooting method = new RadialShooting(mode);
        Complex n = mode.effectiveIndex();
        Complex step =
                n.multiply(1e-6 * Math.min(1, mode.logDecay().multiply(2).exp().abs()));
        Complex ratio =
                method.logMismatch(n.add(step)).subtract(method.logMismatch(n)).exp();
        return step.divide(ratio.subtract(1)).abs() / n.abs();
    }

    private Complex logMismatch(Complex n) {
        // Real and imaginary parts of the minors, then the logarithm of their size.
        double[] inside = {1, 0.3, 0.2, 0.5, -0.7, 0.1, 0.4, -0.6, 0.8, 0.2, -0.3, 0.9, 0};
        double[] outside = inside.clone();
        if (m == 0) {
            inside = new double[] {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
        }
        for (Shell shell : section.shells()) {
            carry(inside, shell.medium(), n, Math.max(innermost, shell.inner()), shell.outer());
        }
        carry(outside, MaterialTensors.VACUUM, n, outermost, section.outerRadius());
        Complex sum = Complex.ZERO;
        for (int k = 0; k < PAIRS.length; k++) {
            sum = sum.add(minor(inside, k).multiply(minor(outside, 5 - k)).multiply(LAPLACE_SIGNS[k]));
        }
        return sum.log().add(inside[12] + outside[12]);
    }

    private static Complex minor(double[] state, int k) {
        return new Complex(state[2 * k], state[2 * k + 1]);
    }

    private void carry(double[] state, MaterialTensors medium, Complex n, double from, double to) {
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return state.length;
            }

            @Override
            public void computeDerivatives(double logRatio, double[] minors, double[] slopes) {
                slopesOfMinors(matrix(medium, n, from * Math.exp(logRatio)), minors, slopes);
            }
        };
        double length = Math.log1p((to - from) / from);
        if (Math.abs(length) > 0) {
            var integrator = new DormandPrince853Integrator(0, LONGEST_STEP, TOLERANCE, TOLERANCE);
            integrator.setInitialStepSize(LONGEST_STEP / 100);
            integrator.setMaxEvaluations(MOST_EVALUATIONS);
            integrator.integrate(equations, 0, state, length, state);
        }
    }

    /** The growth of the minors as a whole is taken out of them, and summed in the last place. */
    private static void slopesOfMinors(Complex[][] columns, double[] minors, double[] slopes) {
        Arrays.fill(slopes, 0);
        for (int k = 0; k < PAIRS.length; k++) {
            Complex minor = minor(minors, k);
            for (int row = 0; row < 4; row++) {
                addWedge(slopes, row, PAIRS[k][1], columns[PAIRS[k][0]][row].multiply(minor));
                addWedge(slopes, PAIRS[k][0], row, columns[PAIRS[k][1]][row].multiply(minor));
            }
        }
        double growth = 0;
        double size = 0;
        for (int i = 0; i < 12; i++) {
            growth += minors[i] * slopes[i];
            size += minors[i] * minors[i];
        }
        slopes[12] = growth / size;
        for (int i = 0; i < 12; i++) {
            slopes[i] -= slopes[12] * minors[i];
        }
    }

    private static void addWedge(double[] slopes, int first, int second, Complex value) {
        if (first != second) {
            int k = first + second - (Math.min(first, second) == 0 ? 1 : 0);
            slopes[2 * k] += Integer.signum(second - first) * value.getReal();
            slopes[2 * k + 1] += Integer.signum(second - first) * value.getImaginary();
        }
    }

    /** Column by column, from curl E = −jμh and curl h = jεE. */
    private Complex[][] matrix(MaterialTensors medium, Complex n, double radius) {
        Complex e = medium.permittivity().diagonal();
        Complex jg = medium.permittivity().gyration().multiply(J);
        Complex u = medium.permeability().diagonal();
        Complex jk = medium.permeability().gyration().multiply(J);
        Complex[][] columns = new Complex[4][];
        for (int k = 0; k < 4; k++) {
            double ez = k == 0 ? 1 : 0;
            double hz = k == 1 ? 1 : 0;
            double ePhi = k == 2 ? 1 : 0;
            double hPhi = k == 3 ? 1 : 0;
            Complex er =
                    n.multiply(hPhi).subtract(jg.multiply(ePhi)).add(m * hz).divide(e);
            Complex hr = n.multiply(ePhi)
                    .add(jk.multiply(hPhi))
                    .add(m * ez)
                    .divide(u)
                    .negate();
            columns[k] = new Complex[] {
                u.multiply(hPhi)
                        .subtract(jk.multiply(hr))
                        .subtract(n.multiply(er))
                        .multiply(J),
                jg.multiply(er)
                        .subtract(e.multiply(ePhi))
                        .subtract(n.multiply(hr))
                        .multiply(J),
                er.multiply(m)
                        .subtract(medium.permeability().axial().multiply(radius * radius * hz))
                        .multiply(J),
                hr.multiply(m)
                        .add(medium.permittivity().axial().multiply(radius * radius * ez))
                        .multiply(J)
            };
        }
        return columns;
    }
}
