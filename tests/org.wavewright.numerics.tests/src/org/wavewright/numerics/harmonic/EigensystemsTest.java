package org.wavewright.numerics.harmonic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class EigensystemsTest {
    private static final double ROUNDING = 1e-11;

    /** The second difference between fixed ends has the eigenvalues 2 - 2 cos(k pi / (n + 1)). */
    @Test
    void aSecondDifferenceHasItsKnownSpectrum() {
        int size = 40;
        var matrix = new double[size][size];
        var exact = new double[size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < size; j++) {
                // The permutation makes the matrix other than tridiagonal.
                matrix[7 * k % size][7 * j % size] = k == j ? 2 : Math.abs(k - j) == 1 ? -1 : 0;
            }
            exact[k] = 2 - 2 * Math.cos((k + 1) * Math.PI / (size + 1));
        }
        var eigen = new SymmetricEigensystem(matrix, () -> {});

        assertArrayEquals(exact, Arrays.stream(eigen.values()).sorted().toArray(), ROUNDING);
        for (int k = 0; k < size; k++) {
            double[] vector = eigen.vector(k);
            double[] image = Rows.times(vector, matrix);
            assertEquals(1, Rows.dot(vector, vector, 0), ROUNDING);
            Rows.scale(vector, eigen.values()[k]);
            assertArrayEquals(vector, image, ROUNDING);
        }
    }

    /** Ordinary shifts leave a cyclic permutation unchanged. */
    @Test
    void aCyclicPermutationHasTheRootsOfUnity() {
        var matrix = new double[8][8];
        for (int k = 0; k < 8; k++) {
            matrix[(k + 1) % 8][k] = 1;
        }
        double[] angles = HessenbergEigenvalues.of(matrix, () -> {}).stream()
                .mapToDouble(value -> 4 * value.getArgument() / Math.PI)
                .sorted()
                .toArray();

        assertArrayEquals(new double[] {0, 1, 2, 3, 4}, angles, ROUNDING);
    }

    @Test
    void randomMatricesHaveAFullSetOfEigenvectors() {
        var random = new Random(1);
        for (int size = 1; size < 30; size++) {
            var rows = new double[size][];
            Arrays.setAll(rows, row -> random.doubles(rows.length, -1, 1).toArray());
            RealMatrix matrix = MatrixUtils.createRealMatrix(rows);
            var form = new HessenbergForm(rows, () -> {});
            List<Complex> values = HessenbergEigenvalues.of(form.rows(), () -> {});
            var iteration = new InverseIteration(form.rows());

            assertEquals(
                    matrix.getTrace(),
                    values.stream()
                            .mapToDouble(value -> (value.getImaginary() == 0 ? 1 : 2) * value.getReal())
                            .sum(),
                    ROUNDING);
            for (Complex value : values) {
                double[][] parts = iteration.vector(value);
                RealVector real = MatrixUtils.createRealVector(form.toOriginal(parts[0]));
                RealVector imaginary = MatrixUtils.createRealVector(form.toOriginal(parts[1]));
                assertArrayEquals(
                        real.combine(value.getReal(), -value.getImaginary(), imaginary)
                                .toArray(),
                        matrix.operate(real).toArray(),
                        ROUNDING);
            }
        }
    }
}
