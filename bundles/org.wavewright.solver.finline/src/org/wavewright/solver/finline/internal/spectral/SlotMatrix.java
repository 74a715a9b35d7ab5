package org.wavewright.solver.finline.internal.spectral;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.finline.internal.layers.TransverseLine;

/**
 * The Galerkin matrix [[YY, β YZ], [β YZ, ZZ]] at one point (k0, β), summed side by side. Its three blocks are real and
 * smooth in β², also below cutoff. They are all indexed like the functions for Ey.
 */
final class SlotMatrix {
    private final SlotBasis basis;
    private final double k2;
    private final double beta2;
    private final double[] yy;
    private final double[] yz;
    private final double[] zz;

    SlotMatrix(SlotBasis basis, double k2, double beta2) {
        this.basis = basis;
        this.k2 = k2;
        this.beta2 = beta2;
        yy = new double[basis.ySize() * basis.ySize()];
        yz = new double[yy.length];
        zz = new double[yy.length];
    }

    /** Adds the region on one side of the slot. */
    void add(TransverseLine line, SpectralSum sum) {
        for (SpectralSum.Node node : sum.nodes()) {
            double alpha = node.alpha();
            Susceptance susceptance = Susceptance.of(line, alpha, k2, beta2);
            SpectralSum.addScaled(yy, susceptance.yy(), node.weights());
            if (alpha > 0) {
                SpectralSum.addScaled(yz, susceptance.yzOverBeta() / alpha, node.weights());
                SpectralSum.addScaled(zz, susceptance.zz() / (alpha * alpha), node.weights());
            }
        }
    }

    /**
     * The whole matrix, made dimensionless with a length in metres. Its unknowns are the coefficients of Ey, then those
     * of Ez times that length. Below cutoff the latter are imaginary, and their factor j is taken into the matrix.
     */
    RealMatrix dimensionless(double length) {
        int n = basis.ySize();
        int shift = n - basis.firstZ();
        double mutual = Math.sqrt(Math.abs(beta2)) * length;
        double[][] matrix = new double[n + basis.size()][n + basis.size()];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = length * length * yy[i * n + j];
                if (j >= basis.firstZ()) {
                    matrix[i][shift + j] = mutual * yz[i * n + j];
                    matrix[shift + j][i] = matrix[i][shift + j];
                    if (i >= basis.firstZ()) {
                        matrix[shift + i][shift + j] = beta2 < 0 ? -zz[i * n + j] : zz[i * n + j];
                    }
                }
            }
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    /** The moments of Hz against the functions for Ey, for coefficients {@code y} of Ey and β {@code z} of Ez. */
    double[] yMoments(double[] y, double[] z) {
        return combine(yy, y, beta2, yz, z);
    }

    /** The moments of Hy against the functions for Ez, over β. */
    double[] zMoments(double[] y, double[] z) {
        return combine(yz, y, 1, zz, z);
    }

    /** The quadratic form of the matrix, which is zero and stationary at a mode. */
    double form(double[] y, double[] z) {
        double[] yMoments = yMoments(y, z);
        double[] zMoments = zMoments(y, z);
        double form = 0;
        for (int i = 0; i < y.length; i++) {
            form += y[i] * yMoments[i] + beta2 * z[i] * zMoments[i];
        }
        return form;
    }

    private static double[] combine(double[] first, double[] y, double factor, double[] second, double[] z) {
        int n = y.length;
        double[] result = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                result[i] += first[i * n + j] * y[j] + factor * second[i * n + j] * z[j];
            }
        }
        return result;
    }
}
