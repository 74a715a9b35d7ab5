package org.wavewright.solver.finline.internal.spectral;

import org.apache.commons.math3.special.Gamma;
import org.wavewright.solver.finline.internal.layers.TransverseLine;

/**
 * Integrals in y of the squared tangential H that one region has in the plane of the slot, for an even mode. H is
 * multiplied by ωμ0, so they are in V²/m³. Below cutoff Hy is imaginary, and its square counts as negative.
 */
public final class PlaneCurrents {

    private final TransverseLine line;
    private final SpectralSum sum;
    private final SlotBasis basis;
    private final double k2;
    private final double beta2;
    private final double[] y;
    private final double[] z;

    PlaneCurrents(
            TransverseLine line, SpectralSum sum, SlotBasis basis, double k2, double beta2, double[] y, double[] z) {
        this.line = line;
        this.sum = sum;
        this.basis = basis;
        this.k2 = k2;
        this.beta2 = beta2;
        this.y = y;
        this.z = z;
    }

    /** ∫Hz² over the whole height, slot included, by Parseval's theorem. */
    public double longitudinal() {
        double total = 0;
        for (SpectralSum.Node node : sum.nodes()) {
            Susceptance susceptance = Susceptance.of(line, node.alpha(), k2, beta2);
            double ofZ = node.alpha() == 0 ? 0 : beta2 * susceptance.yzOverBeta() / node.alpha();
            total += squared(node, susceptance.yy(), ofZ);
        }
        return total;
    }

    /**
     * ∫(Hy² + Hz²) over fins of no thickness, as far as a distance δ from their edges, where Hy² grows as 1/r. For
     * such a singularity, stopping at δ is the same as ending Parseval's sum at α = exp(−γ)/4δ, γ being Euler's.
     *
     * @param stoppingDistance δ, in metres; far less than the slot
     */
    public double onThinFins(double stoppingDistance) {
        double transverse = 0;
        double term = 0;
        for (SpectralSum.Node node : sum.nodes()) {
            if (node.alpha() > 0) {
                Susceptance susceptance = Susceptance.of(line, node.alpha(), k2, beta2);
                term = beta2 * squared(node, susceptance.yzOverBeta(), susceptance.zz() / node.alpha());
                transverse += term;
            }
        }
        transverse += term * sum.lastNodeShareUpTo(Math.exp(-Gamma.GAMMA) / (4 * stoppingDistance));
        return longitudinal() + transverse - inTheSlot();
    }

    /** The moments of H against the basis are, up to constants, its coefficients in Chebyshev polynomials. */
    private double inTheSlot() {
        SlotMatrix matrix = new SlotMatrix(basis, k2, beta2);
        matrix.add(line, sum);
        double[] firstKind = matrix.yMoments(y, z);
        double[] secondKind = matrix.zMoments(y, z);
        for (int m = 1; m < y.length; m++) {
            double sign = m % 2 == 0 ? 1 : -1;
            firstKind[m] *= 2 * sign;
            secondKind[m] *= 4 * sign * basis.order(m) / basis.slot();
        }
        double total = 0;
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                total += firstKind[i] * firstKind[j] * firstKindProduct(2 * i, 2 * j);
                if (i > 0 && j > 0) {
                    total += beta2 * secondKind[i] * secondKind[j] * secondKindProduct(2 * i - 1, 2 * j - 1);
                }
            }
        }
        return total * basis.slot() / 2;
    }

    /** ∫ T(i) T(j) over [−1, 1], for even i + j. */
    private static double firstKindProduct(int i, int j) {
        return 1.0 / (1 - (i + j) * (i + j)) + 1.0 / (1 - (i - j) * (i - j));
    }

    /** ∫ U(i) U(j) over [−1, 1], for even i + j. */
    private static double secondKindProduct(int i, int j) {
        double integral = 0;
        for (int k = Math.abs(i - j) + 1; k <= i + j + 1; k += 2) {
            integral += 2.0 / k;
        }
        return integral;
    }

    /** The node's share of the sum over harmonics of (a ey + b ez)². */
    private double squared(SpectralSum.Node node, double a, double b) {
        int n = y.length;
        double total = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                total += (a * y[i] + b * z[i]) * node.weights()[i * n + j] * (a * y[j] + b * z[j]);
            }
        }
        return total;
    }
}
