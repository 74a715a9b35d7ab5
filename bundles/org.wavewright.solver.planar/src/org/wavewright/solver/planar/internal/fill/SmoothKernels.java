package org.wavewright.solver.planar.internal.fill;

/** The long part of the kernels in space at one frequency, as cubics between equally spaced distances. */
final class SmoothKernels {
    private static final int PER_INTERVAL = 4 * StrataPairs.PARTS;

    private final double perStep;

    /** As [pair][interval, part, power]. */
    private final double[][] cubics;

    /** @param values as [pair, part][distance] */
    SmoothKernels(double[][] values, double step) {
        perStep = 1 / step;
        int intervals = values[0].length - 2;
        cubics = new double[values.length / StrataPairs.PARTS][PER_INTERVAL * intervals];
        for (int k = 0; k < values.length; k++) {
            double[] y = values[k];
            double[] own = cubics[k / StrataPairs.PARTS];
            for (int i = 0, at = 4 * (k % StrataPairs.PARTS); i < intervals; i++, at += PER_INTERVAL) {
                double before = y[Math.abs(i - 1)];
                own[at] = y[i];
                own[at + 2] = (before + y[i + 1]) / 2 - y[i];
                own[at + 3] = (y[i + 2] - before) / 6 + (y[i] - y[i + 1]) / 2;
                own[at + 1] = y[i + 1] - y[i] - own[at + 2] - own[at + 3];
            }
        }
    }

    /** Adds the four parts of a pair of strata at a distance in metres. */
    void addTo(double[] out, int pair, double rho) {
        double place = rho * perStep;
        int interval = (int) place;
        double t = place - interval;
        double[] own = cubics[pair];
        for (int part = 0, at = PER_INTERVAL * interval; part < StrataPairs.PARTS; part++, at += 4) {
            out[part] += own[at] + t * (own[at + 1] + t * (own[at + 2] + t * own[at + 3]));
        }
    }
}
