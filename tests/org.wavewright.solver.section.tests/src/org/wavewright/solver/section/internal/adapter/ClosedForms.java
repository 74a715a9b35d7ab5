package org.wavewright.solver.section.internal.adapter;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;
import org.wavewright.numerics.PhysicalConstants;

/** Guides that are solved in D. M. Pozar, <i>Microwave Engineering</i>, 4th ed., chapter 3. Attenuation is in dB/m. */
final class ClosedForms {
    static final double A = 22.86e-3;
    static final double B = 10.16e-3;
    static final double RADIUS = 10e-3;
    private static final double C = PhysicalConstants.SPEED_OF_LIGHT;

    private ClosedForms() {}

    static double rectangularCutoff(int m, int n) {
        return C / 2 * Math.hypot(m / A, n / B);
    }

    static double te10Attenuation(double frequency) {
        double ratio = Math.pow(rectangularCutoff(1, 0) / frequency, 2);
        return walls(frequency, ratio) * (1 + 2 * B / A * ratio) / B;
    }

    static double tm11Attenuation(double frequency) {
        double ratio = Math.pow(rectangularCutoff(1, 1) / frequency, 2);
        return walls(frequency, ratio) * 2 * (A * A * A + B * B * B) / (A * B * (A * A + B * B));
    }

    /** @param zero of a Bessel function or its derivative */
    static double circularCutoff(double zero) {
        return zero * C / (2 * Math.PI * RADIUS);
    }

    static double te11Attenuation(double frequency) {
        double zero = 1.841184;
        double ratio = Math.pow(circularCutoff(zero) / frequency, 2);
        return walls(frequency, ratio) * (ratio + 1 / (zero * zero - 1)) / RADIUS;
    }

    /** The effective permittivity of HE11 on the rod of {@link Cases}: A. W. Snyder and J. D. Love, <i>Optical Waveguide Theory</i>, table 12-4. */
    static double rodPermittivity(double frequency) {
        double size = 2 * Math.PI * frequency / C * 1e-3;
        double core = 2.25;
        double lowest = Math.max(1 + 1e-6, core - Math.pow(2.4 / size, 2));
        return new BrentSolver(1e-10)
                .solve(
                        200,
                        value -> {
                            double u = size * Math.sqrt(core - value);
                            double w = size * Math.sqrt(value - 1);
                            double inside = BesselJ.value(0, u) / (u * BesselJ.value(1, u)) - 1 / (u * u);
                            double outside = -macdonald(0, w) / (w * macdonald(1, w)) - 1 / (w * w);
                            return (inside + outside) * (core * inside + outside)
                                    - value * Math.pow(1 / (u * u) + 1 / (w * w), 2);
                        },
                        lowest,
                        core - 1e-2);
    }

    private static double macdonald(int order, double x) {
        double step = 0.05;
        return step
                * IntStream.range(0, 400)
                        .mapToDouble(
                                i -> Math.exp(-x * Math.cosh((i + 0.5) * step)) * Math.cosh(order * (i + 0.5) * step))
                        .sum();
    }

    private static double walls(double frequency, double squaredRatio) {
        double resistance = Math.sqrt(Math.PI * frequency * PhysicalConstants.MU_0 / 5.8e7);
        return PhysicalConstants.DECIBELS_PER_NEPER
                * resistance
                / (PhysicalConstants.ETA_0 * Math.sqrt(1 - squaredRatio));
    }
}
