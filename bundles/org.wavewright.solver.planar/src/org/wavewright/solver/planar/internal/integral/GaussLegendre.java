package org.wavewright.solver.planar.internal.integral;

/**
 * Gauss's rule by Newton's method. Commons Math builds every lower rule first, by bisection, which would take a good part
 * of a short run.
 */
public final class GaussLegendre {
    private GaussLegendre() {}

    /** The rising points from 0 to 1, and their weights. */
    public static double[][] onUnitInterval(int count) {
        double[][] rule = new double[2][count];
        for (int i = 0; i < (count + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int step = 0; step < 5; step++) {
                double before = 1;
                double value = x;
                for (int n = 1; n < count; n++) {
                    double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
                    before = value;
                    value = next;
                }
                slope = count * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            rule[0][i] = (1 - x) / 2;
            rule[0][count - 1 - i] = (1 + x) / 2;
            rule[1][i] = 1 / ((1 - x * x) * slope * slope);
            rule[1][count - 1 - i] = rule[1][i];
        }
        return rule;
    }
}
