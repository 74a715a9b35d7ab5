package org.wavewright.numerics.linear;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.dense.Interleaved;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.dense.Spectrum;

/**
 * All solutions of A x = λ x, or of A x = λ B x, where A and B are Hermitian and B is positive definite. The matrices are left
 * as they are. Each value's error is of the order of 10⁻¹⁶ ‖A‖ ‖B⁻¹‖.
 *
 * <p>A matrix that is not Hermitian, as a lossy complex symmetric one is not, causes an {@link IllegalArgumentException}. An
 * entry that is not finite, a B that is not definite and a failure to converge cause an {@link ArithmeticException}.
 *
 * @param values in rising order
 * @param vectors a column for each value, with Xᴴ B X = I, and with its largest component real and positive
 */
public record HermitianEigensystem(double[] values, ComplexMatrix vectors) {
    /** How far, relative to the largest entry, one may be from its mirror image's conjugate. The two are averaged. */
    private static final double ASYMMETRY = 1e-8;

    /** Solves A x = λ x. */
    public static HermitianEigensystem of(ComplexMatrix a, Runnable checkpoint) {
        return solve(a, null, true, DenseBackEnd.forOrder(a.order()), checkpoint);
    }

    /** Solves A x = λ B x. */
    public static HermitianEigensystem of(ComplexMatrix a, ComplexMatrix b, Runnable checkpoint) {
        return solve(a, b, true, DenseBackEnd.forOrder(a.order()), checkpoint);
    }

    /** Returns only the values of A x = λ x, which is quicker. */
    public static double[] valuesOf(ComplexMatrix a, Runnable checkpoint) {
        return solve(a, null, false, DenseBackEnd.forOrder(a.order()), checkpoint).values;
    }

    /** Returns only the values of A x = λ B x, which is quicker. */
    public static double[] valuesOf(ComplexMatrix a, ComplexMatrix b, Runnable checkpoint) {
        return solve(a, b, false, DenseBackEnd.forOrder(a.order()), checkpoint).values;
    }

    static HermitianEigensystem solve(
            ComplexMatrix a, @Nullable ComplexMatrix b, boolean withVectors, Kernels kernels, Runnable checkpoint) {
        int order = a.order();
        if (b != null && b.order() != order) {
            throw new IllegalArgumentException("A is a " + a + ", but B is a " + b);
        }
        if (order == 0) {
            return new HermitianEigensystem(new double[0], a.copy());
        }
        double scaleA = Eigenproblems.scale(a);
        double scaleB = b == null ? 1 : Eigenproblems.scale(b);
        Spectrum found = kernels.hermitian(
                order, hermitianPart(a, scaleA), b == null ? null : hermitianPart(b, scaleB), withVectors, checkpoint);
        int[] sequence = Eigenproblems.sorted(order, Comparator.comparingDouble(k -> found.values()[k]));
        ComplexMatrix vectors = Eigenproblems.arranged(found.vectors(), sequence);
        Interleaved.scale(vectors.entries, 0, vectors.entries.length / 2, Math.sqrt(scaleB), 0);
        double[] values = Arrays.stream(sequence)
                .mapToDouble(k -> found.values()[k] * (scaleB / scaleA))
                .toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new ArithmeticException("an eigenvalue of a " + a + " overflows");
        }
        return new HermitianEigensystem(values, vectors);
    }

    private static double[] hermitianPart(ComplexMatrix matrix, double scale) {
        double[] part = matrix.adjoint().entries;
        for (int i = 0; i < part.length; i++) {
            double mirrored = scale * part[i];
            double own = scale * matrix.entries[i];
            if (Math.abs(own - mirrored) > ASYMMETRY) {
                int row = i / 2 % matrix.rows();
                int column = i / 2 / matrix.rows();
                throw new IllegalArgumentException("the matrix is not Hermitian: entry (" + row + ", " + column
                        + ") is " + matrix.get(row, column) + ", and its mirror image is " + matrix.get(column, row));
            }
            part[i] = (own + mirrored) / 2;
        }
        return part;
    }
}
