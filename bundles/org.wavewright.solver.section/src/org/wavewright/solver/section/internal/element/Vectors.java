package org.wavewright.solver.section.internal.element;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;

/** Lists of long vectors, taken as the columns of matrices. */
public final class Vectors {
    private Vectors() {}

    /** Returns AᵀB for two lists that make it symmetric. */
    public static ComplexMatrix products(List<ComplexVector> left, List<ComplexVector> right) {
        var matrix = new ComplexMatrix(left.size(), right.size());
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Complex product = left.get(i).dot(right.get(j));
                matrix.set(i, j, product);
                matrix.set(j, i, product);
            }
        }
        return matrix;
    }

    /** Returns the sum of the vectors, each times its entry in a column. */
    public static ComplexVector combined(List<ComplexVector> vectors, ComplexMatrix weights, int column) {
        var sum = new ComplexVector(vectors.get(0).length());
        for (int i = 0; i < weights.rows(); i++) {
            sum.add(weights.get(i, column), vectors.get(i));
        }
        return sum;
    }
}
