package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavewright.solver.planar.internal.integral.Reactions;

/** A matrix that is summed over the cells of a row, for any phase between them. */
final class LatticeSum {
    /** For each distance, the coefficient of the cosine as the real part, and that of the sine as the imaginary part. */
    private final Hermitian[] parts;

    /** Takes the sum of some matrices, each given by cell as {@link Reactions#byCell} does. */
    LatticeSum(int order, List<double[][][]> summands) {
        parts = new Hermitian[summands.get(0).length];
        for (int cell = 0; cell < parts.length; cell++) {
            parts[cell] = new Hermitian(order);
            for (double[][][] summand : summands) {
                double[][] matrix = summand[cell];
                for (int i = 0; i < order; i++) {
                    for (int j = 0; j <= i; j++) {
                        parts[cell].re[i][j] += cell == 0 ? matrix[i][j] : matrix[i][j] + matrix[j][i];
                        parts[cell].im[i][j] += matrix[j][i] - matrix[i][j];
                    }
                }
            }
        }
    }

    Hermitian at(double phase) {
        return combine(n -> Math.cos(n * phase), n -> Math.sin(n * phase));
    }

    /** The derivative by the phase. */
    Hermitian slopeAt(double phase) {
        return combine(n -> -n * Math.sin(n * phase), n -> n * Math.cos(n * phase));
    }

    private Hermitian combine(DoubleUnaryOperator ofReal, DoubleUnaryOperator ofImaginary) {
        var sum = new Hermitian(parts[0].order());
        for (int cell = 0; cell < parts.length; cell++) {
            double even = ofReal.applyAsDouble(cell);
            double odd = ofImaginary.applyAsDouble(cell);
            for (int i = 0; i < sum.order(); i++) {
                Hermitian.addMultiple(sum.re[i], even, parts[cell].re[i]);
                Hermitian.addMultiple(sum.im[i], odd, parts[cell].im[i]);
            }
        }
        return sum;
    }
}
