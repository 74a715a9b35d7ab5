package org.wavewright.solver.finline.internal.spectral;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.finline.internal.layers.LossyWave;
import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.TransverseLine;

/**
 * The Galerkin matrix of {@link SlotMatrix} for a lossy substrate and a complex β². It is held as [[YY, β² YZ], [YZ,
 * ZZ]], which has the same determinant and no square root, and its determinants are multiplied by the denominators of
 * the low harmonics, which leaves them without poles.
 */
final class LossyMatrix {
    private final SlotBasis basis;
    private final double k2;
    private final Complex beta2;
    private final double lossTangent;

    /** Real and imaginary parts, each indexed like the functions for Ey. */
    private final double[][] yy;

    private final double[][] yz;
    private final double[][] zz;
    private Complex logDenominators = Complex.ZERO;

    LossyMatrix(SlotBasis basis, double k2, Complex beta2, double lossTangent) {
        this.basis = basis;
        this.k2 = k2;
        this.beta2 = beta2;
        this.lossTangent = lossTangent;
        int entries = basis.ySize() * basis.ySize();
        yy = new double[2][entries];
        yz = new double[2][entries];
        zz = new double[2][entries];
    }

    /** Adds the region on one side of the slot; the terms are those of {@link Susceptance}. */
    void add(TransverseLine line, SpectralSum sum) {
        for (SpectralSum.Node node : sum.nodes()) {
            double alpha2 = node.alpha() * node.alpha();
            Complex kt2 = beta2.add(alpha2);
            LossyWave wave = LossyWave.atFins(line, lossTangent, k2, kt2);
            Complex te = wave.teSusceptance();
            if (alpha2 == 0) {
                addScaled(yy, te, node);
            } else {
                Complex tm = wave.tmSusceptance(k2);
                Complex mutual = tm.subtract(te).divide(kt2);
                addScaled(yy, tm.multiply(alpha2).add(te.multiply(beta2)).divide(kt2), node);
                addScaled(yz, mutual, node);
                addScaled(zz, mutual.multiply(beta2).add(te).divide(alpha2), node);
            }
            if (sum.mayResonate(node)) {
                logDenominators = logDenominators.add(wave.logResonance(Polarisation.LSE));
                if (alpha2 > 0) {
                    logDenominators = logDenominators.add(wave.logResonance(Polarisation.LSM));
                }
            }
        }
    }

    /** The logarithm of the determinant. */
    Complex logDeterminant() {
        return logMinor(0);
    }

    /** The same without the row and column of the slot voltage. */
    Complex logVoltageCofactor() {
        return logMinor(1);
    }

    private Complex logMinor(int first) {
        int n = basis.ySize();
        int size = n + basis.size() - first;
        double[] matrix = new double[2 * size * size];
        for (int row = first; row < first + size; row++) {
            int i = row < n ? row : row - basis.size();
            for (int column = first; column < first + size; column++) {
                int j = column < n ? column : column - basis.size();
                double[][] block = row < n && column < n ? yy : row < n || column < n ? yz : zz;
                Complex entry = new Complex(block[0][i * n + j], block[1][i * n + j]);
                if (row < n && column >= n) {
                    entry = entry.multiply(beta2);
                }
                int at = 2 * ((row - first) * size + column - first);
                matrix[at] = entry.getReal();
                matrix[at + 1] = entry.getImaginary();
            }
        }
        return ComplexMatrix.ofRows(size, size, matrix).lu().logDeterminant().add(logDenominators);
    }

    private static void addScaled(double[][] block, Complex factor, SpectralSum.Node node) {
        SpectralSum.addScaled(block[0], factor.getReal(), node.weights());
        SpectralSum.addScaled(block[1], factor.getImaginary(), node.weights());
    }
}
