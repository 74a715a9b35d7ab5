package org.wavewright.numerics.linear;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The active-set method of C. L. Lawson and R. J. Hanson, <i>Solving Least Squares Problems</i>, chapter 23. */
public final class NonNegativeLeastSquares {
    private static final double LEAST_GAIN = 1e-12;
    private static final int ROUNDS_PER_UNKNOWN = 10;

    private NonNegativeLeastSquares() {}

    /** Returns the x with no negative element that makes |rows x - wanted| least. The columns must be independent. */
    public static double[] solve(double[][] rows, double[] wanted) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows);
        RealVector target = new ArrayRealVector(wanted);
        int count = matrix.getColumnDimension();
        double[] x = new double[count];
        for (int round = 0; round < ROUNDS_PER_UNKNOWN * count; round++) {
            RealVector residual = target.subtract(new ArrayRealVector(matrix.operate(x)));
            int best = -1;
            double most = LEAST_GAIN * target.getNorm();
            for (int k = 0; k < count; k++) {
                RealVector column = matrix.getColumnVector(k);
                double gain = column.dotProduct(residual) / column.getNorm();
                if (x[k] == 0 && gain > most) {
                    best = k;
                    most = gain;
                }
            }
            if (best < 0) {
                break;
            }
            x[best] = Double.MIN_NORMAL;
            boolean blocked = true;
            while (blocked) {
                blocked = advance(matrix, target, x);
            }
        }
        return x;
    }

    /** Moves the positive elements towards their best values, and returns whether one of them reached zero first. */
    private static boolean advance(RealMatrix matrix, RealVector target, double[] x) {
        int[] free = IntStream.range(0, x.length).filter(k -> x[k] > 0).toArray();
        if (free.length == 0) {
            return false;
        }
        int[] all = IntStream.range(0, target.getDimension()).toArray();
        RealVector best =
                new QRDecomposition(matrix.getSubMatrix(all, free)).getSolver().solve(target);
        double step = 1;
        int blocking = -1;
        for (int i = 0; i < free.length; i++) {
            double room = x[free[i]] / (x[free[i]] - best.getEntry(i));
            if (best.getEntry(i) < 0 && room < step) {
                step = room;
                blocking = i;
            }
        }
        for (int i = 0; i < free.length; i++) {
            x[free[i]] = i == blocking ? 0 : Math.max(0, x[free[i]] + step * (best.getEntry(i) - x[free[i]]));
        }
        return blocking >= 0;
    }
}
