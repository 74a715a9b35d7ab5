package org.wavewright.solver.planar.internal.network;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The length that its open end adds to a microstrip, by a method that shares nothing with the solver: even charges on the
 * rectangles of a long strip, matched to 1 V at their centres through the images of a grounded slab. Lengths are in heights
 * of the slab. By symmetry only a quarter is unknown, with x from the centre line and z from the middle.
 */
final class StaticOpenEnd {
    private static final double HALF_LENGTH = 60;

    /** Cells grow as the square of their number up to this distance from the end, and then by ratios. */
    private static final double KNEE = 0.3;

    private static final int IMAGES = 16;

    private final double contrast;
    private final double[] xs;
    private final double[] zs;
    private final DoubleUnaryOperator xAt;
    private final DoubleUnaryOperator zAt;

    /** With so many cells across half the width and along half the length. */
    StaticOpenEnd(double width, double permittivity, int across, int along) {
        contrast = (permittivity - 1) / (permittivity + 1);
        double span = Math.log(2 * (HALF_LENGTH / KNEE + 1));
        xAt = i -> width / 2 * Math.sin(Math.PI / 2 * i / across);
        zAt = j -> HALF_LENGTH * (1 - (Math.cosh(span * (1 - j / along)) - 1) / (Math.cosh(span) - 1));
        xs = IntStream.rangeClosed(0, across).asDoubleStream().map(xAt).toArray();
        zs = IntStream.rangeClosed(0, along).asDoubleStream().map(zAt).toArray();
    }

    /** The charge of half the strip over that per length in its middle, less its length. */
    double addedLength() {
        int across = xs.length - 1;
        double[][] potentials = new double[across * (zs.length - 1)][];
        Arrays.setAll(
                potentials,
                k -> potentialsAt(xAt.applyAsDouble(k % across + 0.5), zAt.applyAsDouble(k / across + 0.5)));
        double[] densities = new LUDecomposition(new Array2DRowRealMatrix(potentials, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(potentials.length, 1))
                .toArray();
        double whole = 0;
        double inMiddle = 0;
        for (int k = 0; k < densities.length; k++) {
            double perLength = densities[k] * (xs[k % across + 1] - xs[k % across]);
            whole += perLength * (zs[k / across + 1] - zs[k / across]);
            inMiddle += k < across ? perLength : 0;
        }
        return whole / inMiddle - HALF_LENGTH;
    }

    /** Of each cell with its three mirror images, but for a common factor. */
    private double[] potentialsAt(double x, double z) {
        double[][] sums = new double[xs.length][zs.length];
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < zs.length; j++) {
                for (int quarter = 0; quarter < 4; quarter++) {
                    sums[i][j] += withImages(xs[i] + (quarter < 2 ? x : -x), zs[j] + (quarter % 2 == 0 ? z : -z));
                }
            }
        }
        int across = xs.length - 1;
        double[] cells = new double[across * (zs.length - 1)];
        for (int k = 0; k < cells.length; k++) {
            int i = k % across;
            int j = k / across;
            cells[k] = sums[i + 1][j + 1] - sums[i][j + 1] - sums[i + 1][j] + sums[i][j];
        }
        return cells;
    }

    /** Image n lies 2n deep and is −(1 + K)(−K)ⁿ⁻¹ strong. The last stands for all from it on. */
    private double withImages(double x, double z) {
        double sum = primitive(x, z, 0);
        double strength = -1;
        for (int n = 1; n <= IMAGES; n++) {
            sum += strength * (n < IMAGES ? 1 + contrast : 1) * primitive(x, z, 2 * n);
            strength *= -contrast;
        }
        return sum;
    }

    /** The integral of 1/r over x and z, at a depth. */
    private static double primitive(double x, double z, double depth) {
        double r = Math.sqrt(x * x + z * z + depth * depth);
        return x * Math.copySign(Math.log((Math.abs(z) + r) / Math.sqrt(x * x + depth * depth)), z)
                + z * Math.copySign(Math.log((Math.abs(x) + r) / Math.sqrt(z * z + depth * depth)), x)
                - depth * Math.atan2(x * z, depth * r);
    }
}
