package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Both factorisations must give back the vector from which the right-hand side was made. */
class ComplexFactorsTest {
    private final Random random = new Random(1);

    @Test
    void denseFactorsSolveMatricesWithAZeroDiagonal() {
        for (int size = 2; size < 20; size++) {
            double[] matrix = random.doubles(2L * size * size, -1, 1).toArray();
            for (int i = 0; i < size; i++) {
                matrix[2 * i * (size + 1)] = 0;
                matrix[2 * i * (size + 1) + 1] = 0;
            }
            double[] x = random.doubles(2L * size, -1, 1).toArray();
            double[] b = product(matrix, x, false);
            ComplexMatrix.ofRows(size, size, matrix).lu().solveInPlace(b);
            assertArrayEquals(x, b, 1e-11);
        }
    }

    @Test
    void aSingularDenseMatrixIsRefused() {
        var factors = ComplexMatrix.ofRows(2, 2, new double[] {1, 1, 2, 2, 2, 2, 4, 4})
                .lu();
        assertEquals(0, factors.smallestPivot());
        assertThrows(ArithmeticException.class, () -> factors.solveInPlace(new double[4]));
    }

    @Test
    void sparseFactorsFollowChangingValuesOnOnePattern() {
        for (int size = 1; size < 60; size += 3) {
            int n = size;
            int[] rows = IntStream.range(0, 3 * n)
                    .map(i -> i < n ? (i + 1) % n : random.nextInt(n))
                    .toArray();
            int[] columns = IntStream.range(0, 3 * n).map(i -> i % n).toArray();
            var pattern = new SparsePattern(n, rows, columns, rows.length);
            var factors = new SparseComplexLu(pattern);
            for (int round = 0; round < 8; round++) {
                double[] entries = new double[2 * pattern.columnStart(n)];
                double[] dense = new double[2 * n * n];
                for (int i = 0; i < 2 * rows.length; i++) {
                    double value = random.nextGaussian();
                    entries[2 * pattern.entry(rows[i / 2], columns[i / 2]) + i % 2] += value;
                    dense[2 * (rows[i / 2] * n + columns[i / 2]) + i % 2] += value;
                }
                assertEquals(0, factors.factorize(new double[entries.length]));
                assertTrue(factors.factorize(entries) > 0);
                assertTrue(factors.factorize(entries) > 0);
                double[] x = random.doubles(2L * n, -1, 1).toArray();
                double[] b = product(dense, x, false);
                double[] transposed = product(dense, x, true);
                factors.solve(b);
                factors.solveTransposed(transposed);
                assertArrayEquals(x, b, 1e-8);
                assertArrayEquals(x, transposed, 1e-8);
            }
        }
    }

    @Test
    void theHubOfAStarIsEliminatedAtTheEnd() {
        int size = 50_000;
        var pattern =
                new SparsePattern(size, new int[size], IntStream.range(0, size).toArray(), size);
        assertTrue(pattern.columnAtStep(size - 1) == 0 || pattern.columnAtStep(size - 2) == 0);
    }

    private static double[] product(double[] matrix, double[] x, boolean transposed) {
        int size = x.length / 2;
        double[] b = new double[x.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                int at = 2 * (transposed ? j * size + i : i * size + j);
                b[2 * i] += matrix[at] * x[2 * j] - matrix[at + 1] * x[2 * j + 1];
                b[2 * i + 1] += matrix[at] * x[2 * j + 1] + matrix[at + 1] * x[2 * j];
            }
        }
        return b;
    }

    /** [[j, 2], [30, 4]] needs an exchange of rows, and has the determinant 4j − 60. */
    @Test
    void theDeterminantUndoesScalingAndExchanges() {
        Complex determinant = ComplexMatrix.ofRows(2, 2, new double[] {0, 1, 2, 0, 30, 0, 4, 0})
                .lu()
                .logDeterminant()
                .exp();
        assertEquals(0, determinant.subtract(new Complex(-60, 4)).abs(), 1e-12);
    }
}
