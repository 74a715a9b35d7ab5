package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;

/** Seeded matrices whose properties are known, and a product by the definition to check results with. */
final class TestMatrices {
    static final Runnable NEVER = () -> {};
    static final double ROUNDING = Math.ulp(1.0);

    private TestMatrices() {}

    static ComplexMatrix random(Random random, int rows, int columns) {
        return ComplexMatrix.ofRows(
                rows, columns, random.doubles(2L * rows * columns, -1, 1).toArray());
    }

    static ComplexMatrix hermitian(Random random, int order) {
        ComplexMatrix a = random(random, order, order);
        return a.plus(a.adjoint());
    }

    /** The discrete Fourier transform, with a random phase for each row. */
    static ComplexMatrix unitary(Random random, int order) {
        var q = new ComplexMatrix(order, order);
        for (int row = 0; row < order; row++) {
            double phase = 2 * Math.PI * random.nextDouble();
            for (int column = 0; column < order; column++) {
                double angle = phase + 2 * Math.PI * (row * column % order) / order;
                q.set(row, column, Math.cos(angle) / Math.sqrt(order), Math.sin(angle) / Math.sqrt(order));
            }
        }
        return q;
    }

    /** A full matrix with the eigenvalues of the one given. */
    static ComplexMatrix disguised(Random random, ComplexMatrix a) {
        ComplexMatrix q = unitary(random, a.rows());
        return product(product(q, a), q.adjoint());
    }

    static ComplexMatrix tridiagonal(int order, Complex below, Complex on, Complex above) {
        var a = new ComplexMatrix(order, order);
        for (int k = 0; k < order; k++) {
            a.set(k, k, on);
            if (k > 0) {
                a.set(k, k - 1, below);
                a.set(k - 1, k, above);
            }
        }
        return a;
    }

    static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
        var product = new ComplexMatrix(a.rows(), b.columns());
        for (int j = 0; j < b.columns(); j++) {
            for (int k = 0; k < a.columns(); k++) {
                double re = b.real(k, j);
                double im = b.imaginary(k, j);
                for (int i = 0; i < a.rows(); i++) {
                    product.add(
                            i,
                            j,
                            a.real(i, k) * re - a.imaginary(i, k) * im,
                            a.real(i, k) * im + a.imaginary(i, k) * re);
                }
            }
        }
        return product;
    }

    static void assertClose(ComplexMatrix expected, ComplexMatrix actual, double tolerance) {
        double distance = expected.minus(actual).norm();
        assertTrue(distance <= tolerance, () -> "a " + actual + " is off by " + distance + ", not " + tolerance);
    }
}
