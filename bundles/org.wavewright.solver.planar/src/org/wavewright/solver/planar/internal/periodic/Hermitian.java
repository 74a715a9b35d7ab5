package org.wavewright.solver.planar.internal.periodic;

/** A Hermitian matrix as the rows of its lower triangle. Vectors are [real or imaginary part][index]. */
final class Hermitian {
    final double[][] re;
    final double[][] im;

    Hermitian(int order) {
        re = new double[order][];
        im = new double[order][];
        for (int i = 0; i < order; i++) {
            re[i] = new double[i + 1];
            im[i] = new double[i + 1];
        }
    }

    int order() {
        return re.length;
    }

    /** Adds a multiple of the leading block of another. */
    void add(double factor, Hermitian other) {
        for (int i = 0; i < order() && factor != 0; i++) {
            addMultiple(re[i], factor, other.re[i]);
            addMultiple(im[i], factor, other.im[i]);
        }
    }

    static void addMultiple(double[] sums, double factor, double[] values) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * values[j];
        }
    }

    /** Adds (cRe + j cIm) times the start of a vector to a row. */
    void addToRow(int i, double cRe, double cIm, double[] vRe, double[] vIm) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        for (int j = 0; j < rowRe.length; j++) {
            rowRe[j] += cRe * vRe[j] - cIm * vIm[j];
        }
        for (int j = 0; j < rowIm.length; j++) {
            rowIm[j] += cRe * vIm[j] + cIm * vRe[j];
        }
    }

    /** The product of the leading block with a vector, which may be shorter than the order. */
    double[][] times(double[][] x) {
        double[] xRe = x[0];
        double[] xIm = x[1];
        double[] yRe = new double[xRe.length];
        double[] yIm = new double[xRe.length];
        for (int i = 0; i < xRe.length; i++) {
            double[] rowRe = re[i];
            double[] rowIm = im[i];
            double ownRe = xRe[i];
            double ownIm = xIm[i];
            double sumRe = rowRe[i] * ownRe;
            double sumIm = rowRe[i] * ownIm;
            for (int j = 0; j < i; j++) {
                sumRe += rowRe[j] * xRe[j] - rowIm[j] * xIm[j];
                sumIm += rowRe[j] * xIm[j] + rowIm[j] * xRe[j];
                yRe[j] += rowRe[j] * ownRe + rowIm[j] * ownIm;
                yIm[j] += rowRe[j] * ownIm - rowIm[j] * ownRe;
            }
            yRe[i] = sumRe;
            yIm[i] = sumIm;
        }
        return new double[][] {yRe, yIm};
    }

    /** The real part of xᴴy. */
    static double dot(double[][] x, double[][] y) {
        return dot(x[0], y[0]) + dot(x[1], y[1]);
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /**
     * Overwrites the matrix with its factors LᴴDL, and returns how many of its eigenvalues are negative, by Sylvester's
     * law. It eliminates from the last row up, because a leading block is a coarser basis, and is singular at a good guess.
     */
    int factor(Runnable checkpoint) {
        int negative = 0;
        for (int i = order() - 1; i >= 0; i--) {
            checkpoint.run();
            double before = re[i][i];
            for (int k = i + 1; k < order(); k++) {
                addToRow(i, -re[k][i] / re[k][k], im[k][i] / re[k][k], re[k], im[k]);
            }
            if (re[i][i] == 0) {
                re[i][i] = Math.ulp(before);
            }
            negative += re[i][i] < 0 ? 1 : 0;
        }
        return negative;
    }

    /** Solves with the factors. */
    double[][] solve(double[][] right) {
        double[] xRe = right[0].clone();
        double[] xIm = right[1].clone();
        for (int k = order() - 1; k > 0; k--) {
            double[] rowRe = re[k];
            double[] rowIm = im[k];
            double cRe = xRe[k] / rowRe[k];
            double cIm = xIm[k] / rowRe[k];
            for (int j = 0; j < k; j++) {
                xRe[j] -= rowRe[j] * cRe + rowIm[j] * cIm;
                xIm[j] -= rowRe[j] * cIm - rowIm[j] * cRe;
            }
        }
        for (int k = 0; k < order(); k++) {
            double[] rowRe = re[k];
            double[] rowIm = im[k];
            double sumRe = xRe[k];
            double sumIm = xIm[k];
            for (int j = 0; j < k; j++) {
                sumRe -= rowRe[j] * xRe[j] - rowIm[j] * xIm[j];
                sumIm -= rowRe[j] * xIm[j] + rowIm[j] * xRe[j];
            }
            xRe[k] = sumRe / rowRe[k];
            xIm[k] = sumIm / rowRe[k];
        }
        return new double[][] {xRe, xIm};
    }
}
