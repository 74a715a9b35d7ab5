package org.wavewright.numerics.sparse;

import java.util.Arrays;
import org.wavewright.numerics.sparse.FrontTree.Front;

/**
 * The factors L D Lᵀ of a complex symmetric matrix that is a sum of small dense ones, by the multifrontal method (I. S. Duff
 * and J. K. Reid, ACM Trans. Math. Software 9 (1983) 302).
 *
 * <p>It does not pivot. That is stable for a matrix that is definite in one block and negative definite in the other, and
 * for a wave equation unless a part of the mesh resonates by itself, which a little loss prevents.
 */
public final class FrontalLdl {
    /** The matrices of the elements. */
    @FunctionalInterface
    public interface Elements {
        /** Returns the matrix of one element, row by row. Only the part on and below the diagonal is read, and at once. */
        ComplexVector matrix(int element);
    }

    private final FrontTree tree;

    /** By front and column, the rows up to the diagonal. An eliminated column has the inverse of its pivot there. */
    private final double[][][] re;

    private final double[][][] im;
    private int largestFront;
    private int negativePivots;

    /**
     * @param checkpoint is called often, and may throw to cancel
     * @throws ArithmeticException if a pivot is zero or not finite
     */
    public FrontalLdl(FrontTree tree, Elements elements, Runnable checkpoint) {
        this.tree = tree;
        re = new double[tree.fronts.size()][][];
        im = new double[re.length][][];
        for (int number = 0; number < re.length; number++) {
            checkpoint.run();
            Front front = tree.fronts.get(number);
            int size = front.unknowns().length;
            largestFront = Math.max(largestFront, size);
            re[number] = triangle(size);
            im[number] = triangle(size);
            if (front.sources().length == 0) {
                addElement(elements.matrix(number), front.places()[0], re[number], im[number]);
            }
            for (int i = 0; i < front.sources().length; i++) {
                moveUp(re[front.sources()[i]], front.places()[i], re[number]);
                moveUp(im[front.sources()[i]], front.places()[i], im[number]);
            }
            eliminate(re[number], im[number], front.kept());
        }
    }

    /** For a real matrix, the number of its negative eigenvalues, by Sylvester's law of inertia. */
    public int negativePivots() {
        return negativePivots;
    }

    /** Replaces a right-hand side by the solution. Several threads may do so at once. */
    public void solveInPlace(ComplexVector vector) {
        double[] localRe = new double[largestFront];
        double[] localIm = new double[largestFront];
        for (int pass = 0; pass < 2 * re.length; pass++) {
            int number = pass < re.length ? pass : 2 * re.length - 1 - pass;
            Front front = tree.fronts.get(number);
            int[] unknowns = front.unknowns();
            for (int i = 0; i < unknowns.length; i++) {
                localRe[i] = vector.re()[unknowns[i]];
                localIm[i] = vector.im()[unknowns[i]];
            }
            if (pass < re.length) {
                forward(re[number], im[number], front.kept(), localRe, localIm);
            } else {
                backward(re[number], im[number], front.kept(), localRe, localIm);
            }
            for (int i = pass < re.length ? 0 : front.kept(); i < unknowns.length; i++) {
                vector.re()[unknowns[i]] = localRe[i];
                vector.im()[unknowns[i]] = localIm[i];
            }
        }
    }

    private static double[][] triangle(int size) {
        double[][] columns = new double[size][];
        for (int column = 0; column < size; column++) {
            columns[column] = new double[column + 1];
        }
        return columns;
    }

    private static void addElement(ComplexVector matrix, int[] places, double[][] re, double[][] im) {
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j <= i && places[i] >= 0; j++) {
                if (places[j] >= 0) {
                    int column = Math.max(places[i], places[j]);
                    int row = Math.min(places[i], places[j]);
                    double times = i != j && row == column ? 2 : 1;
                    re[column][row] += times * matrix.re()[i * places.length + j];
                    im[column][row] += times * matrix.im()[i * places.length + j];
                }
            }
        }
    }

    /** Adds what a front has kept to the next one, and lets go of it. */
    private static void moveUp(double[][] source, int[] places, double[][] target) {
        for (int i = 0; i < places.length; i++) {
            double[] column = source[i];
            int place = places[i];
            double[] own = target[place];
            for (int j = 0; j <= i; j++) {
                if (places[j] <= place) {
                    own[places[j]] += column[j];
                } else {
                    target[places[j]][place] += column[j];
                }
            }
        }
        Arrays.fill(source, 0, places.length, new double[0]);
    }

    /** From the last column down, so that every loop starts at row zero, which lets Java vectorise it. */
    private void eliminate(double[][] columnsRe, double[][] columnsIm, int kept) {
        for (int j = columnsRe.length - 1; j >= 0; j--) {
            double[] ownRe = columnsRe[j];
            double[] ownIm = columnsIm[j];
            for (int k = Math.max(kept, j + 1); k < columnsRe.length; k++) {
                double[] pivotRe = columnsRe[k];
                double[] pivotIm = columnsIm[k];
                double a = pivotRe[j] * pivotRe[k] - pivotIm[j] * pivotIm[k];
                double b = pivotRe[j] * pivotIm[k] + pivotIm[j] * pivotRe[k];
                subtract(a, b, pivotRe, pivotIm, ownRe, ownIm, j + 1);
            }
            if (j >= kept) {
                double square = ownRe[j] * ownRe[j] + ownIm[j] * ownIm[j];
                if (!(square > 0 && square < Double.POSITIVE_INFINITY)) {
                    throw new ArithmeticException("a pivot of a sparse matrix has the modulus " + Math.sqrt(square));
                }
                negativePivots += ownRe[j] < 0 ? 1 : 0;
                ownRe[j] /= square;
                ownIm[j] /= -square;
            }
        }
    }

    private static void subtract(
            double a, double b, double[] xRe, double[] xIm, double[] yRe, double[] yIm, int count) {
        for (int i = 0; i < count; i++) {
            double real = xRe[i];
            double imaginary = xIm[i];
            yRe[i] -= a * real - b * imaginary;
            yIm[i] -= a * imaginary + b * real;
        }
    }

    private static void forward(double[][] re, double[][] im, int kept, double[] xRe, double[] xIm) {
        for (int k = re.length - 1; k >= kept; k--) {
            double a = xRe[k] * re[k][k] - xIm[k] * im[k][k];
            double b = xRe[k] * im[k][k] + xIm[k] * re[k][k];
            subtract(a, b, re[k], im[k], xRe, xIm, k);
            xRe[k] = a;
            xIm[k] = b;
        }
    }

    private static void backward(double[][] re, double[][] im, int kept, double[] xRe, double[] xIm) {
        for (int k = kept; k < re.length; k++) {
            double[] columnRe = re[k];
            double[] columnIm = im[k];
            double a = 0;
            double b = 0;
            for (int i = 0; i < k; i++) {
                a += columnRe[i] * xRe[i] - columnIm[i] * xIm[i];
                b += columnRe[i] * xIm[i] + columnIm[i] * xRe[i];
            }
            xRe[k] -= a * columnRe[k] - b * columnIm[k];
            xIm[k] -= a * columnIm[k] + b * columnRe[k];
        }
    }
}
