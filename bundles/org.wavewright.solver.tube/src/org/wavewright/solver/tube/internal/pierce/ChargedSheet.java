package org.wavewright.solver.tube.internal.pierce;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * R² for a rectangular beam between two planes; see {@link PlasmaReduction}. Across the width it is a Fourier integral, each
 * of whose waves sees an endless slab. Lengths are in metres.
 */
record ChargedSheet(double width, double thickness, PlasmaReduction.Wall floor, PlasmaReduction.Wall ceiling) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** Beyond so many lobes of sin²u/u², its mean is used. */
    private static final int LOBES = 12;

    /** (2/π) ∫ (sin u/u)² g du over u = kx width/2, where g is the slab's answer to that wave. */
    double meanField(double decay) {
        DoubleUnaryOperator answer = u -> {
            double total = Math.hypot(decay, 2 * u / width);
            return Math.pow(decay / total, 2) * slab(total);
        };
        double end = LOBES * Math.PI;
        double sum = RULE.integrate(v -> answer.applyAsDouble(end / v)) / (2 * end);
        double step = Math.min(decay * width / 2, Math.PI);
        for (double low = 0; low < end; low += step, step = Math.min(Math.min(low, Math.PI), end - low)) {
            double from = low;
            double length = step;
            sum += length
                    * RULE.integrate(v -> {
                        double u = from + length * v;
                        return Math.pow(Math.sin(u) / u, 2) * answer.applyAsDouble(u);
                    });
        }
        return 2 / Math.PI * sum;
    }

    /** R² of an endless slab: its own field, and that of its images, which form two geometric series. */
    private double slab(double decay) {
        double depth = decay * thickness;
        double absorbed = -Math.expm1(-depth);
        double through = 1 - absorbed;
        double below = floor.echo(decay, thickness / 2);
        double above = ceiling.echo(decay, thickness / 2);
        double images = (below + above + 2 * below * above * through) / (1 - below * above * through * through);
        return 1 - absorbed / depth + absorbed * absorbed / (2 * depth) * images;
    }
}
