package org.wavewright.solver.planar.internal.periodic;

import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;

/** Hy and Hz of a {@link WallField} between two of its nodes, at points that crowd towards both. */
final class WallBand {
    /** The relative permittivity along x and z. */
    final double inPlane;

    /** That along y. */
    final double normal;

    private final double thickness;

    /** From the lower node. The list is its own mirror image. */
    private final double[] heights;

    private final double[] weights;

    /** As [wall][real and imaginary part of Hy, and then of Hz][point]. */
    private final double[][][] fields;

    /** The standing wave that is 0 at the lower node and 1 at the upper, and its slope. */
    private final double[] rising;

    private final double[] slopes;
    private double decaySquared = Double.NaN;

    /** @param highest the fastest decay away from a node, in 1/m */
    WallBand(double thickness, double inPlane, double normal, double highest, int walls) {
        this.thickness = thickness;
        this.inPlane = inPlane;
        this.normal = normal;
        double range = Math.log1p(thickness * highest / 2);
        double[][] rule = GaussLegendre.onUnitInterval((int) Math.ceil(3 + range));
        int count = 2 * rule[0].length;
        heights = new double[count];
        weights = new double[count];
        for (int i = 0; i < count / 2; i++) {
            heights[i] = Math.expm1(range * rule[0][i]) / highest;
            weights[i] = (heights[i] + 1 / highest) * range * rule[1][i];
            heights[count - 1 - i] = thickness - heights[i];
            weights[count - 1 - i] = weights[i];
        }
        fields = new double[walls][4][count];
        rising = new double[count];
        slopes = new double[count];
    }

    /** Adds the Hy that has two values at the nodes, and an Hz that is its slope times j and a factor. */
    void addTransverseElectric(double decay, Phasor below, Phasor above, double factor, double[] onWalls) {
        shape(decay);
        add(0, rising, below, above, Phasor.ZERO, onWalls);
        add(2, slopes, below.timesJ(-factor), above.timesJ(factor), Phasor.ZERO, onWalls);
    }

    /** Adds an Hz that is a constant plus the slope of the wave that has two values at the nodes. */
    void addTransverseMagnetic(double decay, Phasor below, Phasor above, Phasor constant, double[] onWalls) {
        shape(decay);
        add(2, slopes, below.times(-1), above, constant, onWalls);
    }

    /** The integral of |H|² over the band on all walls. */
    double square() {
        double sum = 0;
        for (double[][] wall : fields) {
            for (double[] part : wall) {
                for (int i = 0; i < part.length; i++) {
                    sum += weights[i] * part[i] * part[i];
                }
            }
        }
        return sum;
    }

    private void add(int first, double[] shape, Phasor mirrored, Phasor upright, Phasor constant, double[] onWalls) {
        for (int wall = 0; wall < onWalls.length; wall++) {
            double[] re = fields[wall][first];
            double[] im = fields[wall][first + 1];
            for (int i = 0, back = shape.length - 1; back >= 0; i++, back--) {
                re[i] += onWalls[wall] * (mirrored.re() * shape[back] + upright.re() * shape[i] + constant.re());
                im[i] += onWalls[wall] * (mirrored.im() * shape[back] + upright.im() * shape[i] + constant.im());
            }
        }
    }

    /** sinh γy / sinh γt, for a γ² of either sign. */
    private void shape(double square) {
        if (square == decaySquared) {
            return;
        }
        decaySquared = square;
        double rate = Math.max(Math.sqrt(Math.abs(square)), 1e-5 / thickness);
        double passed = Math.exp(-rate * thickness);
        double whole = square > 0 ? 1 - passed * passed : Math.sin(rate * thickness);
        for (int i = 0; i < heights.length; i++) {
            if (square > 0) {
                double direct = Math.exp(rate * (heights[i] - thickness));
                double echo = direct > 0 ? passed * passed / direct : 0;
                rising[i] = (direct - echo) / whole;
                slopes[i] = rate * (direct + echo) / whole;
            } else {
                rising[i] = Math.sin(rate * heights[i]) / whole;
                slopes[i] = rate * Math.cos(rate * heights[i]) / whole;
            }
        }
    }
}
