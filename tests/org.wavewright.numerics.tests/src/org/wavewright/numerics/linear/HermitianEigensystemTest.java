package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.linear.TestMatrices.NEVER;
import static org.wavewright.numerics.linear.TestMatrices.ROUNDING;
import static org.wavewright.numerics.linear.TestMatrices.assertClose;
import static org.wavewright.numerics.linear.TestMatrices.disguised;
import static org.wavewright.numerics.linear.TestMatrices.hermitian;
import static org.wavewright.numerics.linear.TestMatrices.product;
import static org.wavewright.numerics.linear.TestMatrices.random;
import static org.wavewright.numerics.linear.TestMatrices.tridiagonal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavewright.numerics.dense.Kernels;

class HermitianEigensystemTest {
    private static final int[] ORDERS = {1, 2, 3, 10, 33, 101};

    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource
    void randomMatricesOfAnySizeOfEntryObeyTheLaws(BackEnd backEnd) {
        for (int order : ORDERS) {
            for (double size : new double[] {1e-250, 1, 1e250}) {
                check(hermitian(random, order).times(size, 0), null, backEnd);
            }
        }
        check(hermitian(random, 310), null, backEnd);
    }

    @ParameterizedTest
    @EnumSource
    void randomDefinitePairsObeyTheLaws(BackEnd backEnd) {
        for (int order : ORDERS) {
            ComplexMatrix b = disguised(
                    random,
                    ComplexMatrix.diagonal(
                            random.doubles(order, 1, 3).mapToObj(Complex::new).toArray(Complex[]::new)));
            check(hermitian(random, order).times(1e6, 0), b.times(1e-13, 0), backEnd);
        }
    }

    /** Linear elements on a string give λ = 6 (1 − cos θ) / (2 + cos θ), with θ = k π / (n + 1). */
    @ParameterizedTest
    @EnumSource
    void finiteElementsOfAStringHaveTheirClosedForm(BackEnd backEnd) {
        for (int order : ORDERS) {
            Complex turn = new Complex(0, 0.7).exp();
            ComplexMatrix stiffness = tridiagonal(
                    order, turn.negate(), new Complex(2), turn.conjugate().negate());
            ComplexMatrix mass =
                    tridiagonal(order, turn, new Complex(4), turn.conjugate()).times(1.0 / 6, 0);
            double[] cosines = IntStream.rangeClosed(1, order)
                    .mapToDouble(k -> Math.cos(k * Math.PI / (order + 1)))
                    .toArray();

            assertArrayEquals(
                    Arrays.stream(cosines).map(c -> 2 - 2 * c).toArray(),
                    check(disguised(random, stiffness), null, backEnd),
                    1e-13);
            assertArrayEquals(
                    Arrays.stream(cosines).map(c -> 6 * (1 - c) / (2 + c)).toArray(),
                    check(stiffness, mass, backEnd),
                    1e-13);
        }
    }

    @ParameterizedTest
    @EnumSource
    void repeatedAndGradedValuesKeepOrthogonalVectors(BackEnd backEnd) {
        for (int order : ORDERS) {
            double[] repeated = random.ints(order, -1, 2).asDoubleStream().toArray();
            double[] graded = IntStream.range(0, order)
                    .mapToDouble(k -> Math.pow(1e-3, k))
                    .toArray();
            for (double[] values : List.of(repeated, graded, new double[order])) {
                var a = ComplexMatrix.diagonal(
                        Arrays.stream(values).mapToObj(Complex::new).toArray(Complex[]::new));
                double[] expected = Arrays.stream(values).sorted().toArray();

                assertArrayEquals(expected, check(a, null, backEnd), 1e-13);
                assertArrayEquals(expected, check(disguised(random, a), null, backEnd), 1e-13);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anIndefiniteSecondMatrixIsNamedWithItsRow(BackEnd backEnd) {
        for (int order : new int[] {9, 300}) {
            ComplexMatrix b = ComplexMatrix.identity(order);
            b.set(5, 5, 0, 0);
            ComplexMatrix a = hermitian(random, order);
            Kernels kernels = backEnd.kernels();

            var failure = assertThrows(
                    ArithmeticException.class, () -> HermitianEigensystem.solve(a, b, true, kernels, NEVER));
            assertTrue(
                    failure.getMessage().contains("not positive definite: the pivot of row 5"), failure.getMessage());
        }
    }

    @Test
    void symmetricLossyMatricesAndBadEntriesAreRefused() {
        ComplexMatrix a = random(random, 4, 4);
        assertThrows(IllegalArgumentException.class, () -> HermitianEigensystem.of(a.plus(a.transposed()), NEVER));
        assertThrows(
                IllegalArgumentException.class,
                () -> HermitianEigensystem.of(ComplexMatrix.identity(2), ComplexMatrix.identity(3), NEVER));
        a.set(1, 2, Double.NaN, 0);
        var failure = assertThrows(ArithmeticException.class, () -> HermitianEigensystem.valuesOf(a, NEVER));
        assertTrue(failure.getMessage().contains("(1, 2)"), failure.getMessage());
    }

    /** Checks the residual, the orthogonality and the order, and returns the values. */
    private static double[] check(ComplexMatrix a, ComplexMatrix b, BackEnd backEnd) {
        int order = a.rows();
        double[] before = a.toRows();
        var system = HermitianEigensystem.solve(a, b, true, backEnd.kernels(), NEVER);
        double[] values = system.values();
        ComplexMatrix x = system.vectors();
        ComplexMatrix weighted = b == null ? x : product(b, x);
        var diagonal = ComplexMatrix.diagonal(
                Arrays.stream(values).mapToObj(Complex::new).toArray(Complex[]::new));
        double tolerance = 10 * order * ROUNDING;

        assertClose(product(a, x), product(weighted, diagonal), tolerance * a.norm() * x.norm());
        assertClose(ComplexMatrix.identity(order), product(x.adjoint(), weighted), tolerance);
        assertArrayEquals(Arrays.stream(values).sorted().toArray(), values);
        assertArrayEquals(
                values,
                HermitianEigensystem.solve(a, b, false, backEnd.kernels(), NEVER)
                        .values(),
                tolerance * diagonal.norm());
        assertArrayEquals(before, a.toRows());
        return values;
    }
}
