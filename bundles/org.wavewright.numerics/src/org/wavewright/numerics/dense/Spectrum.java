package org.wavewright.numerics.dense;

/**
 * What a back end finds for an eigenproblem.
 *
 * @param values one number each for a Hermitian problem, and otherwise two
 * @param vectors a column for each value, or empty if they were not asked for
 */
public record Spectrum(double[] values, double[] vectors) {
    /** The failure of an iteration. */
    public static ArithmeticException notConverged(int order) {
        return new ArithmeticException("the eigenvalues of a matrix of order " + order + " did not converge");
    }

    /** The failure of Cholesky's factorisation, in a row counted from zero. */
    public static ArithmeticException notDefinite(int row) {
        return new ArithmeticException(
                "the matrix B of A x = λ B x is not positive definite: the pivot of row " + row + " is not above zero");
    }
}
