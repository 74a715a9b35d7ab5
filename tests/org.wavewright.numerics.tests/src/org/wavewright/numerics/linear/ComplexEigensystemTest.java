package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.linear.TestMatrices.NEVER;
import static org.wavewright.numerics.linear.TestMatrices.ROUNDING;
import static org.wavewright.numerics.linear.TestMatrices.assertClose;
import static org.wavewright.numerics.linear.TestMatrices.disguised;
import static org.wavewright.numerics.linear.TestMatrices.product;
import static org.wavewright.numerics.linear.TestMatrices.random;
import static org.wavewright.numerics.linear.TestMatrices.tridiagonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexEigensystemTest {
    private static final int[] ORDERS = {1, 2, 3, 10, 33, 90};

    private final Random random = new Random(4);

    @ParameterizedTest
    @EnumSource
    void randomMatricesOfAnySizeOfEntryObeyTheLaws(BackEnd backEnd) {
        for (int order : ORDERS) {
            for (double size : new double[] {1e-250, 1, 1e250}) {
                ComplexMatrix a = random(random, order, order).times(size, 0);
                List<Complex> values = check(a, backEnd);
                List<Complex> alone = ComplexEigensystem.solve(a, false, backEnd.kernels(), NEVER)
                        .values();
                assertSameValues(values, alone, 1e-12 * a.norm());
            }
        }
        check(random(random, 305, 305), backEnd);
    }

    /** Such matrices have exact zeros, repeated values and ties, on which shifts and splitting are apt to fail. */
    @ParameterizedTest
    @EnumSource
    void sparseMatricesOfSmallIntegersConverge(BackEnd backEnd) {
        for (int round = 0; round < 1500; round++) {
            int order = 2 + random.nextInt(9);
            var a = new ComplexMatrix(order, order);
            for (int entry = random.nextInt(3 * order); entry > 0; entry--) {
                a.set(
                        random.nextInt(order),
                        random.nextInt(order),
                        random.nextInt(3) - 1,
                        round % 2 * random.nextInt(2));
            }
            check(a, backEnd);
        }
    }

    /** A tridiagonal Toeplitz matrix has the values b + 2 √(a c) cos(k π / (n + 1)). */
    @ParameterizedTest
    @EnumSource
    void aLossyLadderHasItsClosedForm(BackEnd backEnd) {
        Complex below = new Complex(0.6, 0.8);
        Complex on = new Complex(2, -0.3);
        Complex above = new Complex(0, -1.02);
        for (int order : ORDERS) {
            List<Complex> expected = IntStream.rangeClosed(1, order)
                    .mapToObj(
                            k -> on.add(below.multiply(above).sqrt().multiply(2 * Math.cos(k * Math.PI / (order + 1)))))
                    .toList();

            assertSameValues(expected, check(disguised(random, tridiagonal(order, below, on, above)), backEnd), 1e-12);
        }
    }

    /** The ordinary shift makes no progress on it. */
    @ParameterizedTest
    @EnumSource
    void aCyclicPermutationHasTheRootsOfUnity(BackEnd backEnd) {
        for (int order : ORDERS) {
            var a = new ComplexMatrix(order, order);
            List<Complex> roots = new ArrayList<>();
            for (int k = 0; k < order; k++) {
                a.set((k + 1) % order, k, 1, 0);
                roots.add(new Complex(0, 2 * Math.PI * k / order).exp());
            }
            assertSameValues(roots, check(a, backEnd), 1e-13);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theUnitsOfTheUnknownsCostNoDigits(BackEnd backEnd) {
        int order = 20;
        Complex[] values = IntStream.range(0, order)
                .mapToObj(k -> new Complex(k, 1 - k % 3))
                .toArray(Complex[]::new);
        ComplexMatrix a = disguised(random, ComplexMatrix.diagonal(values));
        double[] units = random.doubles(order, -12, 12)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                a.set(row, column, a.get(row, column).multiply(units[row] / units[column]));
            }
        }
        assertSameValues(List.of(values), check(a, backEnd), 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void aJordanBlockGivesItsOneVectorAndNoOverflow(BackEnd backEnd) {
        for (Complex value : List.of(Complex.ZERO, new Complex(2, 1))) {
            ComplexMatrix a = tridiagonal(40, Complex.ZERO, value, Complex.ONE);
            var system = ComplexEigensystem.solve(a, true, backEnd.kernels(), NEVER);
            for (int k = 0; k < 40; k++) {
                assertEquals(0, system.values().get(k).subtract(value).abs());
                assertEquals(1, system.vectors().real(0, k), 1e-14);
            }
        }
    }

    @Test
    void anInfiniteEntryIsRefused() {
        var a = ComplexMatrix.diagonal(Complex.ONE, Complex.INF);
        assertThrows(ArithmeticException.class, () -> ComplexEigensystem.of(a, NEVER));
    }

    /** Checks the residual, the trace, the order and the scaling of the vectors, and returns the values. */
    private static List<Complex> check(ComplexMatrix a, BackEnd backEnd) {
        int order = a.rows();
        var system = ComplexEigensystem.solve(a, true, backEnd.kernels(), NEVER);
        List<Complex> values = system.values();
        ComplexMatrix x = system.vectors();
        double tolerance = 20 * order * ROUNDING * a.norm();

        assertClose(
                product(a, x),
                product(x, ComplexMatrix.diagonal(values.toArray(Complex[]::new))),
                tolerance * x.norm());
        Complex trace = Complex.ZERO;
        for (int k = 0; k < order; k++) {
            trace = trace.add(a.get(k, k)).subtract(values.get(k));
            double[] vector = x.column(k);
            assertEquals(1, Arrays.stream(vector).map(part -> part * part).sum(), 1e-14);
            double largest = IntStream.range(0, order)
                    .mapToDouble(row -> Math.hypot(vector[2 * row], vector[2 * row + 1]))
                    .max()
                    .orElseThrow();
            assertTrue(IntStream.range(0, order).anyMatch(row -> vector[2 * row] > largest - 1e-14));
            assertTrue(k == 0 || values.get(k - 1).getReal() <= values.get(k).getReal());
        }
        assertEquals(0, trace.abs(), tolerance);
        return values;
    }

    private static void assertSameValues(List<Complex> expected, List<Complex> found, double tolerance) {
        List<Complex> left = new ArrayList<>(found);
        for (Complex value : expected) {
            left.sort(Comparator.comparingDouble(other -> other.subtract(value).abs()));
            assertEquals(0, left.remove(0).subtract(value).abs(), tolerance, "near " + value);
        }
        assertEquals(List.of(), left);
    }
}
