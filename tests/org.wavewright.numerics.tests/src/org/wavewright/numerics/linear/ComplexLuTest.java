package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.linear.TestMatrices.NEVER;
import static org.wavewright.numerics.linear.TestMatrices.ROUNDING;
import static org.wavewright.numerics.linear.TestMatrices.assertClose;
import static org.wavewright.numerics.linear.TestMatrices.disguised;
import static org.wavewright.numerics.linear.TestMatrices.product;
import static org.wavewright.numerics.linear.TestMatrices.random;
import static org.wavewright.numerics.linear.TestMatrices.unitary;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;

/** No back end stands for the plain loops of small orders. */
class ComplexLuTest {
    /** Either side of each back end's panel, and several panels. */
    private static final int[] ORDERS = {1, 2, 7, 47, 48, 49, 97, 128, 129, 290};

    private final Random random = new Random(2);

    @ParameterizedTest
    @NullSource
    @EnumSource
    void residualsAreRoundingErrorsWhateverTheUnitsOfTheRows(BackEnd backEnd) {
        for (int order : ORDERS) {
            ComplexMatrix a = random(random, order, order);
            a.set(0, 0, order == 1 ? 1 : 0, 0);
            ComplexMatrix units = ComplexMatrix.diagonal(random.doubles(order, -200, 200)
                    .mapToObj(exponent -> new Complex(Math.pow(10, exponent)))
                    .toArray(Complex[]::new));
            ComplexLu factors = factors(product(units, a), backEnd);
            for (int columns : new int[] {1, 7, 8, 41}) {
                ComplexMatrix b = random(random, order, columns);
                ComplexMatrix x = factors.solve(product(units, b));

                assertClose(b, product(a, x), (4 + order / 8) * ROUNDING * a.norm() * x.norm());
            }
        }
    }

    /** The rows of a triangle are turned round by one place, a permutation whose sign is (−1)ⁿ⁻¹. */
    @ParameterizedTest
    @NullSource
    @EnumSource
    void theDeterminantIsTheProductOfTheEigenvalues(BackEnd backEnd) {
        for (int order : ORDERS) {
            var triangle = new ComplexMatrix(order, order);
            var turn = new ComplexMatrix(order, order);
            Complex expected = new Complex(0, Math.PI * (order - 1));
            for (int k = 0; k < order; k++) {
                Complex logarithm = new Complex(20 + random.nextDouble(), 6 * random.nextDouble());
                triangle.set(0, k, random(random, k, 1).times(1e7, 0));
                triangle.set(k, k, logarithm.exp());
                turn.set(k, (k + 1) % order, 1, 0);
                expected = expected.add(logarithm);
            }
            Complex found =
                    factors(product(turn, disguised(random, triangle)), backEnd).logDeterminant();

            assertEquals(0, found.subtract(expected).exp().subtract(1).abs(), 1e-10, "order " + order);
        }
    }

    /** The norms take |re| + |im| for the modulus, which is up to √2 more. */
    @ParameterizedTest
    @NullSource
    @EnumSource
    void theConditionEstimateIsNearThatOfTheInverse(BackEnd backEnd) {
        for (int round = 0; round < 40; round++) {
            int order = 1 + random.nextInt(round < 36 ? 30 : 150);
            double decades = 12 * random.nextDouble();
            ComplexMatrix spread = ComplexMatrix.diagonal(random.doubles(order, -decades, 0)
                    .mapToObj(exponent -> new Complex(Math.pow(10, exponent)))
                    .toArray(Complex[]::new));
            ComplexMatrix a =
                    withScaledRows(product(product(random(random, order, order), spread), unitary(random, order)));
            ComplexLu factors = factors(a, backEnd);
            double condition =
                    a.norm() * factors.solve(ComplexMatrix.identity(order)).norm();
            double ratio = factors.conditionEstimate() / condition;

            assertTrue(ratio <= 1.01 && ratio >= 1 / (3 * Math.sqrt(2)), "round " + round + ": " + ratio);
        }
    }

    /** With ones on the diagonal and −1 above it, the condition is n 2ⁿ⁻¹ although every pivot is one. */
    @ParameterizedTest
    @NullSource
    @EnumSource
    void aSingularityThatNoPivotShowsIsFound(BackEnd backEnd) {
        for (int order : new int[] {30, 70}) {
            var a = ComplexMatrix.identity(order);
            for (int column = 0; column < order; column++) {
                for (int row = 0; row < column; row++) {
                    a.set(row, column, -1, 0);
                }
            }
            ComplexLu factors = factors(a, backEnd);

            assertEquals(1, factors.smallestPivot());
            assertEquals(1, factors.conditionEstimate() / (order * Math.pow(2, order - 1)), 1e-12);
            assertEquals(order == 70, factors.isSingular());
        }
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void singularMatricesAreReported(BackEnd backEnd) {
        for (int order : new int[] {3, 60, 150}) {
            ComplexMatrix deficient = product(random(random, order, order - 1), random(random, order - 1, order));
            assertTrue(factors(deficient, backEnd).isSingular());

            ComplexMatrix a = random(random, order, order);
            assertFalse(factors(a, backEnd).isSingular());
            a.set(0, order / 3, new ComplexMatrix(order, 1));
            ComplexLu factors = factors(a, backEnd);

            assertEquals(0, factors.smallestPivot());
            assertTrue(factors.isSingular());
            assertEquals(Double.NEGATIVE_INFINITY, factors.logDeterminant().getReal());
            assertThrows(ArithmeticException.class, () -> factors.solve(a));
        }
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void entriesThatAreNotFiniteGiveNoSolution(BackEnd backEnd) {
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
            ComplexMatrix a = random(random, 70, 70);
            a.set(3, 69, 0, bad);
            ComplexLu factors = factors(a, backEnd);

            assertTrue(factors.isSingular());
            assertTrue(factors.logDeterminant().isNaN());
            assertThrows(ArithmeticException.class, () -> factors.solveInPlace(new double[140]));
        }
    }

    @ParameterizedTest
    @NullSource
    @EnumSource
    void aPivotWhoseSquareUnderflowsIsStillUsed(BackEnd backEnd) {
        var a = ComplexMatrix.ofRows(2, 2, new double[] {0, 1e-200, 1, 0, 0, -1e-200, 1, 0});
        double[] x = {2, 0, 0, 0};
        factors(a, backEnd).solveInPlace(x);

        assertEquals(-1, x[1] / 1e200, 4 * ROUNDING);
        assertEquals(1, x[2], 4 * ROUNDING);
    }

    @Test
    void theMatrixAndTheRightHandSidesAreLeftAsTheyAre() {
        for (int order : new int[] {63, 64}) {
            ComplexMatrix a = random(random, order, order);
            double[] before = a.toRows();

            assertClose(ComplexMatrix.identity(order), a.lu().solve(a), 1e-11);
            assertArrayEquals(before, a.toRows());
        }
    }

    private static ComplexLu factors(ComplexMatrix a, BackEnd backEnd) {
        return new ComplexLu(a.copy(), backEnd == null ? null : backEnd.kernels(), NEVER);
    }

    private static ComplexMatrix withScaledRows(ComplexMatrix a) {
        for (int row = 0; row < a.rows(); row++) {
            ComplexMatrix entries = a.block(row, 0, 1, a.columns());
            a.set(row, 0, entries.times(1 / entries.transposed().norm(), 0));
        }
        return a;
    }
}
