package org.wavewright.numerics.dense;

/** The eigenvectors of an upper triangular matrix, by back substitution (Golub and Van Loan, chapter 7). */
final class TriangularEigenvectors {
    private static final double ROUNDING = Math.ulp(1.0);
    /** With entries of the order of one, a quotient of numbers within these bounds cannot overflow. */
    private static final double SMALLEST_GAP = 1e-140;

    private static final double LARGEST_COMPONENT = 1e100;

    private TriangularEigenvectors() {}

    static SplitColumns of(SplitColumns triangle, Runnable checkpoint) {
        int order = triangle.rows;
        SplitColumns vectors = SplitColumns.identity(order);
        Tiles.over(order, (long) order * order, checkpoint, (left, right) -> {
            for (int column = left; column < right; column++) {
                substitute(triangle, vectors, column);
            }
        });
        return vectors;
    }

    private static void substitute(SplitColumns triangle, SplitColumns vectors, int column) {
        // A repeated eigenvalue is moved by a rounding error.
        double least = Math.max(ROUNDING * triangle.magnitude(column, column), SMALLEST_GAP);
        vectors.subtract(column, triangle, column, 0, column, 1, 0);
        for (int k = column - 1; k >= 0; k--) {
            double re = triangle.re[k][k] - triangle.re[column][column];
            double im = triangle.im[k][k] - triangle.im[column][column];
            vectors.divide(column, k, k + 1, Math.abs(re) + Math.abs(im) < least ? least : re, im);
            double magnitude = vectors.magnitude(k, column);
            if (magnitude > LARGEST_COMPONENT) {
                vectors.scale(column, 0, column + 1, 1 / magnitude, 0);
            }
            vectors.subtract(column, triangle, k, 0, k, vectors.re[column][k], vectors.im[column][k]);
        }
    }
}
