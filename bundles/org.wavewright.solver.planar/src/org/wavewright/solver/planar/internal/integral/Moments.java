package org.wavewright.solver.planar.internal.integral;

import java.util.Arrays;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.mesh.Quadrilateral;

/**
 * Integrates functions of position against all the polynomials of an element, one direction after the other. The caller
 * gives the values along a row of constant u, and then moves on to the next.
 */
final class Moments {
    /** As [function][charge]. */
    final double[][] scalar;

    /** As [function][axis][current], with x as axis 0. */
    final double[][][] vector;

    private final Polynomials polynomials;
    private final Quadrilateral shape;

    /** As [direction][axis]: whether a current in that direction has such a component. */
    private final boolean[][] flows = new boolean[2][2];

    private final double[] alongV;
    private double[][][] tangents = new double[2][2][0];
    private double[] product = new double[0];

    /** The points of the row. */
    double[] x = new double[0];

    double[] z = new double[0];

    Moments(Quadrilateral shape, Polynomials polynomials, int scalars, int vectors) {
        this.shape = shape;
        this.polynomials = polynomials;
        scalar = new double[scalars][polynomials.charges()];
        vector = new double[vectors][2][polynomials.currents()];
        alongV = new double[polynomials.alongV() + 1];
        for (int axis = 0; axis < 2 && polynomials.carriesCurrent(); axis++) {
            for (int k = 1; k < 9; k++) {
                double size = Math.abs(shape.coefficient(axis, k));
                flows[0][axis] |= k / 3 > 0 && size > 1e-9 * shape.length(0);
                flows[1][axis] |= k % 3 > 0 && size > 1e-9 * shape.length(1);
            }
        }
    }

    void clear() {
        for (double[] each : scalar) {
            Arrays.fill(each, 0);
        }
        for (double[][] each : vector) {
            Arrays.fill(each[0], 0);
            Arrays.fill(each[1], 0);
        }
    }

    void startRow(Rule u, int row, Rule v) {
        if (x.length < v.count) {
            x = new double[v.u.length];
            z = new double[v.u.length];
            product = new double[v.u.length];
            tangents = new double[2][2][v.u.length];
        }
        locate(0, u.position[row], u.slope[row], v, x);
        locate(1, u.position[row], u.slope[row], v, z);
    }

    private void locate(int axis, double s, double slope, Rule v, double[] points) {
        double constant = power(axis, 0, s);
        double linear = power(axis, 1, s);
        double square = power(axis, 2, s);
        double constantRate = slope * rate(axis, 0, s);
        double linearRate = slope * rate(axis, 1, s);
        double squareRate = slope * rate(axis, 2, s);
        double[] towardsU = tangents[0][axis];
        double[] towardsV = tangents[1][axis];
        for (int j = 0; j < v.count; j++) {
            double t = v.position[j];
            points[j] = constant + t * (linear + t * square);
            towardsU[j] = constantRate + t * (linearRate + t * squareRate);
            towardsV[j] = (linear + 2 * t * square) * v.slope[j];
        }
    }

    private double power(int axis, int j, double s) {
        return shape.coefficient(axis, j) + s * (shape.coefficient(axis, 3 + j) + s * shape.coefficient(axis, 6 + j));
    }

    private double rate(int axis, int j, double s) {
        return shape.coefficient(axis, 3 + j) + 2 * s * shape.coefficient(axis, 6 + j);
    }

    void addScalar(int function, double[] values, Rule u, int row, Rule v) {
        add(values, v.legendre, v.count, u.legendre, row, scalar[function], 0);
    }

    void addVector(int function, int axis, double[] values, Rule u, int row, Rule v) {
        for (int direction = 0; direction < 2; direction++) {
            if (flows[direction][axis]) {
                double[] tangent = tangents[direction][axis];
                for (int j = 0; j < v.count; j++) {
                    product[j] = values[j] * tangent[j];
                }
                add(
                        product,
                        direction == 0 ? v.legendre : v.flux,
                        v.count,
                        direction == 0 ? u.flux : u.legendre,
                        row,
                        vector[function][axis],
                        polynomials.current(direction, 0, 0));
            }
        }
    }

    private void add(double[] values, double[][] inV, int count, double[][] inU, int row, double[] sums, int first) {
        int width = inV.length;
        for (int j = 0; j < width; j++) {
            double[] polynomial = inV[j];
            double sum = 0;
            for (int point = 0; point < count; point++) {
                sum += polynomial[point] * values[point];
            }
            alongV[j] = sum;
        }
        for (int i = 0; i < inU.length; i++) {
            double factor = inU[i][row];
            int start = first + i * width;
            for (int j = 0; j < width; j++) {
                sums[start + j] += factor * alongV[j];
            }
        }
    }
}
