package org.wavewright.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.linear.HermitianEigensystem;

class FrontalLdlTest {
    private static final int SIZE = 40;
    private static final int PER_ELEMENT = 5;

    /** Elements that share unknowns at random, repeat some and leave some out. */
    private static int[][] elements(Random random) {
        int[][] elements = new int[SIZE][];
        Arrays.setAll(
                elements, element -> IntStream.concat(IntStream.of(element), random.ints(PER_ELEMENT - 1, -5, SIZE))
                        .toArray());
        return elements;
    }

    private static ComplexVector symmetric(Random random, double imaginary) {
        var matrix = new ComplexVector(PER_ELEMENT * PER_ELEMENT);
        for (int i = 0; i < PER_ELEMENT; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.re()[i * PER_ELEMENT + j] = random.nextGaussian();
                matrix.im()[i * PER_ELEMENT + j] = imaginary * random.nextGaussian();
                matrix.re()[j * PER_ELEMENT + i] = matrix.re()[i * PER_ELEMENT + j];
                matrix.im()[j * PER_ELEMENT + i] = matrix.im()[i * PER_ELEMENT + j];
            }
        }
        return matrix;
    }

    private static ComplexMatrix dense(int[][] elements, List<ComplexVector> matrices) {
        var dense = new ComplexMatrix(SIZE, SIZE);
        for (int element = 0; element < SIZE; element++) {
            for (int entry = 0; entry < PER_ELEMENT * PER_ELEMENT; entry++) {
                int row = elements[element][entry / PER_ELEMENT];
                int column = elements[element][entry % PER_ELEMENT];
                if (row >= 0 && column >= 0) {
                    dense.add(
                            row,
                            column,
                            matrices.get(element).re()[entry],
                            matrices.get(element).im()[entry]);
                }
            }
        }
        return dense;
    }

    @Test
    void solutionSatisfiesTheAssembledEquations() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int[][] elements = elements(random);
            List<ComplexVector> matrices =
                    Stream.generate(() -> symmetric(random, 1)).limit(SIZE).toList();
            double[] wanted = random.doubles(2 * SIZE).toArray();
            double[] load = dense(elements, matrices).times(wanted);
            var vector = new ComplexVector(SIZE);
            Arrays.setAll(vector.re(), i -> load[2 * i]);
            Arrays.setAll(vector.im(), i -> load[2 * i + 1]);

            new FrontalLdl(new FrontTree(SIZE, elements), matrices::get, () -> {}).solveInPlace(vector);

            for (int i = 0; i < SIZE; i++) {
                assertEquals(wanted[2 * i], vector.re()[i], 1e-9);
                assertEquals(wanted[2 * i + 1], vector.im()[i], 1e-9);
            }
        }
    }

    @Test
    void negativePivotsCountNegativeEigenvalues() {
        var random = new Random(2);
        int[][] elements = elements(random);
        List<ComplexVector> matrices =
                Stream.generate(() -> symmetric(random, 0)).limit(SIZE).toList();
        double[] values = HermitianEigensystem.valuesOf(dense(elements, matrices), () -> {});

        var factors = new FrontalLdl(new FrontTree(SIZE, elements), matrices::get, () -> {});

        assertEquals(Arrays.stream(values).filter(value -> value < 0).count(), factors.negativePivots());
    }

    @Test
    void singularMatrixIsRefused() {
        var tree = new FrontTree(1, new int[][] {{0}});
        assertThrows(ArithmeticException.class, () -> new FrontalLdl(tree, element -> new ComplexVector(1), () -> {}));
    }
}
