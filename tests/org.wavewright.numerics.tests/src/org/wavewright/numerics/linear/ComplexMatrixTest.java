package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wavewright.numerics.linear.TestMatrices.NEVER;
import static org.wavewright.numerics.linear.TestMatrices.ROUNDING;
import static org.wavewright.numerics.linear.TestMatrices.assertClose;
import static org.wavewright.numerics.linear.TestMatrices.hermitian;
import static org.wavewright.numerics.linear.TestMatrices.product;
import static org.wavewright.numerics.linear.TestMatrices.random;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavewright.numerics.dense.Kernels;

class ComplexMatrixTest {
    private final Random random = new Random(1);

    @Test
    void entriesKeepTheirPlaces() {
        double[] rows = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
        var a = ComplexMatrix.ofRows(2, 3, rows);

        assertArrayEquals(rows, a.toRows());
        assertEquals(new Complex(7, 8), a.get(1, 0));
        assertEquals(new Complex(7, 8), a.transposed().get(0, 1));
        assertEquals(new Complex(7, -8), a.adjoint().get(0, 1));
        assertArrayEquals(new double[] {3, 4, 9, 10}, a.column(1));
        assertArrayEquals(new double[] {9, 10, 11, 12}, a.block(1, 1, 1, 2).toRows());
        assertArrayEquals(new double[] {-1, 3, -1, 15}, a.times(new double[] {1, 1, 0, 0, 0, 0}));
        assertEquals(7 + 8 + 9 + 10 + 11 + 12, a.norm());

        a.set(0, 1, ComplexMatrix.of(MatrixUtils.createRealMatrix(new double[][] {{-1, -2}})));
        a.add(1, 2, 1, 1);
        assertArrayEquals(new double[] {1, 2, -1, 0, -2, 0, 7, 8, 9, 10, 12, 13}, a.toRows());
    }

    @Test
    void wrongShapesAreRefused() {
        var a = new ComplexMatrix(2, 3);

        assertThrows(IndexOutOfBoundsException.class, () -> a.get(2, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> a.block(1, 0, 2, 1));
        assertThrows(IllegalArgumentException.class, () -> a.times(a));
        assertThrows(IllegalArgumentException.class, () -> a.times(new double[4]));
        assertThrows(IllegalArgumentException.class, () -> a.plus(a.transposed()));
        assertThrows(IllegalArgumentException.class, a::lu);
        assertThrows(
                IllegalArgumentException.class,
                () -> ComplexMatrix.identity(3).lu().solve(a));
        assertThrows(IllegalArgumentException.class, () -> ComplexEigensystem.of(a, NEVER));
        assertThrows(IllegalArgumentException.class, () -> ComplexMatrix.ofRows(2, 2, new double[7]));
        assertThrows(IllegalArgumentException.class, () -> new ComplexMatrix(40_000, 40_000));
        assertThrows(IllegalArgumentException.class, () -> new ComplexMatrix(-1, -1));
    }

    @Test
    void aMatrixOfNoRowsIsAllowed() {
        var empty = new ComplexMatrix(0, 0);

        assertEquals(5, empty.lu().solve(new ComplexMatrix(0, 5)).columns());
        assertEquals(0, empty.lu().logDeterminant().abs());
        assertEquals(0, new ComplexMatrix(90, 0).times(new ComplexMatrix(0, 90)).norm());
        assertEquals(0, HermitianEigensystem.of(empty, NEVER).values().length);
        assertEquals(List.of(), ComplexEigensystem.valuesOf(empty, NEVER));
    }

    @ParameterizedTest
    @EnumSource
    void productsOfAnyShapeFollowTheDefinition(BackEnd backEnd) {
        int[][] shapes = {{1, 1, 1}, {3, 200, 2}, {65, 1, 70}, {49, 97, 17}, {800, 51, 33}, {70, 129, 301}};
        for (int[] shape : shapes) {
            ComplexMatrix a = random(random, shape[0], shape[1]);
            ComplexMatrix b = random(random, shape[1], shape[2]);
            double tolerance = 4 * ROUNDING * a.norm() * b.norm();

            assertClose(product(a, b), a.times(b, backEnd.kernels(), NEVER), tolerance);
            assertClose(product(a, b), a.times(b), tolerance);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNumberOfThreadsChangesNoDigit(BackEnd backEnd) throws Exception {
        Kernels kernels = backEnd.kernels();
        ComplexMatrix a = random(random, 400, 400);
        ComplexMatrix b = a.block(0, 0, 260, 260);
        Callable<double[][]> work = () -> new double[][] {
            new ComplexLu(a.copy(), kernels, NEVER).solve(a.times(a, kernels, NEVER)).entries,
            HermitianEigensystem.solve(b.plus(b.adjoint()), null, true, kernels, NEVER)
                    .vectors()
                    .entries,
            ComplexEigensystem.solve(b, true, kernels, NEVER).vectors().entries
        };

        assertArrayEquals(inPool(1, work), inPool(5, work));
    }

    @ParameterizedTest
    @EnumSource
    void aCheckpointCancelsEveryLongOperation(BackEnd backEnd) {
        Kernels kernels = backEnd.kernels();
        ComplexMatrix a = hermitian(random, 300);
        var factors = new ComplexLu(a.copy(), kernels, NEVER);
        List<Consumer<Runnable>> operations = List.of(
                checkpoint -> a.times(a, kernels, checkpoint),
                checkpoint -> new ComplexLu(a.copy(), kernels, checkpoint),
                checkpoint -> factors.solve(a, checkpoint),
                checkpoint -> HermitianEigensystem.solve(a, ComplexMatrix.identity(300), true, kernels, checkpoint),
                checkpoint -> ComplexEigensystem.solve(a, true, kernels, checkpoint));
        for (Consumer<Runnable> operation : operations) {
            var calls = new AtomicInteger();
            Runnable afterTheStart = () -> {
                if (calls.incrementAndGet() > 1) {
                    throw new CancellationException();
                }
            };
            assertThrows(CancellationException.class, () -> operation.accept(afterTheStart));
        }
        assertClose(ComplexMatrix.identity(300), factors.solve(a), 300 * ROUNDING * factors.conditionEstimate());
    }

    private static <T> T inPool(int threads, Callable<T> work) throws Exception {
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).get();
        } finally {
            pool.shutdown();
        }
    }
}
