package org.wavewright.numerics.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.dense.Spectrum;

/**
 * All solutions of A x = λ x for any square matrix, which is left as it is. For A x = λ B x, take
 * {@code b.lu().solve(a)} if B is well conditioned, or else (A − σ B)⁻¹ B, whose eigenvalues are 1 / (λ − σ).
 *
 * <p>An entry that is not finite and a failure to converge cause an {@link ArithmeticException}.
 *
 * @param values by rising real part, and then imaginary part
 * @param vectors a column for each value, of length one, with its largest component real and positive. Where a repeated value
 *     lacks independent vectors, its columns are parallel.
 */
public record ComplexEigensystem(List<Complex> values, ComplexMatrix vectors) {
    /** Solves A x = λ x. */
    public static ComplexEigensystem of(ComplexMatrix a, Runnable checkpoint) {
        return solve(a, true, DenseBackEnd.forOrder(a.order()), checkpoint);
    }

    /** Returns only the values, which is quicker. */
    public static List<Complex> valuesOf(ComplexMatrix a, Runnable checkpoint) {
        return solve(a, false, DenseBackEnd.forOrder(a.order()), checkpoint).values;
    }

    static ComplexEigensystem solve(ComplexMatrix a, boolean withVectors, Kernels kernels, Runnable checkpoint) {
        int order = a.order();
        if (order == 0) {
            return new ComplexEigensystem(List.of(), a.copy());
        }
        double scale = Eigenproblems.scale(a);
        Spectrum found = kernels.general(order, a.times(scale, 0).entries, withVectors, checkpoint);
        double[] parts = found.values();
        int[] sequence = Eigenproblems.sorted(
                order,
                Comparator.<Integer>comparingDouble(k -> parts[2 * k] + 0.0)
                        .thenComparingDouble(k -> parts[2 * k + 1]));
        Eigenproblems.normalise(order, found.vectors());
        return new ComplexEigensystem(
                Arrays.stream(sequence)
                        .mapToObj(k -> new Complex(parts[2 * k] / scale, parts[2 * k + 1] / scale))
                        .toList(),
                Eigenproblems.arranged(found.vectors(), sequence));
    }
}
