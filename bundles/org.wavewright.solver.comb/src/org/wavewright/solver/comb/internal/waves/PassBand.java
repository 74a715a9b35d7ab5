package org.wavewright.solver.comb.internal.waves;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * The lowest pass band of a finite comb: the outermost frequencies at which S21 is 3 dB below its peak. They do not
 * depend on the user's sweep, which would step over the narrow resonances at the edges of a long comb.
 *
 * @param lower in hertz
 * @param upper in hertz
 * @param peak the highest |S21| that was found, in dB
 */
public record PassBand(double lower, double upper, double peak) {
    private static final double DROP = 3;
    private static final int SAMPLES_PER_RESONANCE = 4;
    private static final int SAMPLES_OUTSIDE = 16;
    private static final int PEAKS_TRIED = 5;
    private static final int SAMPLES_AGAIN = 24;

    /** Of the band's own width, and of its centre: terminations pull the outer fingers out of a narrow band. */
    private static final double MARGIN_OF_WIDTH = 0.5;

    private static final double MARGIN_OF_CENTRE = 0.1;

    /** The margin, of the upper cutoff, if the second band begins below that. */
    private static final double OVERLAPPED = 1e-3;

    /** A weakly fed resonance that comes this near the level, in dB, at one sample may reach it between two. */
    private static final double WITHIN_REACH = 160;

    /** A summit is climbed until its slopes are flat to this many dB. */
    private static final double FLAT = 1e-3;

    /** A comb that passes less than this, in dB, has no pass band. */
    private static final double OPAQUE = -100;

    /** Midway between the edges, in hertz. */
    public double centre() {
        return (lower + upper) / 2;
    }

    /** Searches around the band of the endless comb; empty if nothing passes there, or the band does not end. */
    public static Optional<PassBand> of(
            TerminatedComb comb, EndlessComb endless, int fingers, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor);
        UnivariateFunction gain = frequency -> {
            progress.checkCanceled();
            return 20 * Math.log10(Math.max(comb.transmission(frequency).abs(), 1e-20));
        };
        double[] grid = grid(endless, fingers);
        double peak = peak(gain, grid);
        if (peak < OPAQUE) {
            return Optional.empty();
        }
        UnivariateFunction excess = frequency -> gain.value(frequency) - (peak - DROP);
        double[] reversed = IntStream.range(0, grid.length)
                .mapToDouble(i -> grid[grid.length - 1 - i])
                .toArray();
        return outermost(excess, grid)
                .flatMap(lower -> outermost(excess, reversed).map(upper -> new PassBand(lower, upper, peak)));
    }

    /** The lowest frequency of the endless comb's second band, in hertz. */
    public static double secondBandStart(EndlessComb endless) {
        return IntStream.rangeClosed(0, SAMPLES_OUTSIDE)
                .mapToDouble(i -> endless.secondBandFrequency(Math.PI * i / SAMPLES_OUTSIDE))
                .min()
                .orElseThrow();
    }

    /** Resonances lie at equal steps of the phase, so they crowd together at the edges as these frequencies do. */
    private static double[] grid(EndlessComb endless, int fingers) {
        TreeSet<Double> grid = new TreeSet<>();
        int steps = SAMPLES_PER_RESONANCE * Math.max(fingers + 1, 12);
        for (int i = 0; i <= steps; i++) {
            grid.add(endless.frequency(Math.PI * i / steps));
        }
        double low = grid.first();
        double high = grid.last();
        double margin = Math.max(MARGIN_OF_WIDTH * (high - low), MARGIN_OF_CENTRE * (high + low) / 2);
        // The search must not run into the next band, and take an edge from that.
        double gap = secondBandStart(endless) - high;
        double above = Math.min(margin, gap > 0 ? gap / 2 : OVERLAPPED * high);
        for (int i = 1; i <= SAMPLES_OUTSIDE; i++) {
            double part = Math.pow((double) i / SAMPLES_OUTSIDE, 2);
            grid.add(low - part * Math.min(margin, low / 2));
            grid.add(high + part * above);
        }
        return grid.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Climbs from the best few of a coarse scan. */
    private static double peak(UnivariateFunction gain, double[] grid) {
        int stride = grid.length / 60 + 1;
        double[] gains = IntStream.range(0, grid.length)
                .mapToDouble(i -> i % stride == 0 && i > 0 && i + 1 < grid.length ? gain.value(grid[i]) : -400)
                .toArray();
        return IntStream.range(1, grid.length - 1)
                .boxed()
                .sorted((i, j) -> Double.compare(gains[j], gains[i]))
                .limit(PEAKS_TRIED)
                .mapToDouble(
                        i -> summit(gain, grid[Math.max(0, i - 2)], grid[i], grid[Math.min(grid.length - 1, i + 2)])
                                .getValue())
                .max()
                .orElseThrow();
    }

    /** Where the dispersion curve turns, resonances come in close pairs, so the last few steps are scanned again. */
    private static Optional<Double> outermost(UnivariateFunction excess, double[] grid) {
        return firstCrossing(excess, grid).map(edge -> {
            int passed = (int) Arrays.stream(grid)
                    .filter(frequency -> (frequency - edge) * (grid[0] - edge) > 0)
                    .count();
            double from = grid[Math.max(0, passed - SAMPLES_PER_RESONANCE)];
            double[] finer = IntStream.range(0, SAMPLES_AGAIN)
                    .mapToDouble(i -> from + (edge - from) * i / SAMPLES_AGAIN)
                    .toArray();
            return firstCrossing(excess, finer).orElse(edge);
        });
    }

    private static Optional<Double> firstCrossing(UnivariateFunction excess, double[] grid) {
        double twoBack = Double.POSITIVE_INFINITY;
        double oneBack = excess.value(grid[0]);
        if (oneBack >= 0) {
            return Optional.empty();
        }
        for (int i = 1; i < grid.length; i++) {
            double here = excess.value(grid[i]);
            if (here >= 0) {
                return Optional.of(crossing(excess, grid[i - 1], grid[i]));
            }
            if (oneBack > twoBack && oneBack > here && oneBack > -WITHIN_REACH) {
                UnivariatePointValuePair summit = summit(excess, grid[i - 2], grid[i - 1], grid[i]);
                if (summit.getValue() >= 0) {
                    return Optional.of(crossing(excess, grid[i - 2], summit.getPoint()));
                }
            }
            twoBack = oneBack;
            oneBack = here;
        }
        return Optional.empty();
    }

    /** The inverse of a resonance's power is a parabola, however sharp it is, and so is what Brent's method gets. */
    private static UnivariatePointValuePair summit(UnivariateFunction decibels, double from, double start, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        UnivariateFunction inverse = frequency -> Math.pow(10, -decibels.value(frequency) / 10);
        UnivariatePointValuePair best = new UnivariatePointValuePair(start, inverse.value(start));
        for (double resolution = 1e-4 * (high - low); resolution > 1e-15 * high; resolution *= 1e-3) {
            best = new BrentOptimizer(1e-15, resolution)
                    .optimize(
                            new MaxEval(500),
                            new UnivariateObjectiveFunction(inverse),
                            GoalType.MINIMIZE,
                            new SearchInterval(low, high, best.getPoint()));
            low = Math.max(low, best.getPoint() - 3 * resolution);
            high = Math.min(high, best.getPoint() + 3 * resolution);
            if (Math.abs(10 * Math.log10(inverse.value(low) / best.getValue())) < FLAT) {
                break;
            }
        }
        return new UnivariatePointValuePair(best.getPoint(), -10 * Math.log10(best.getValue()));
    }

    private static double crossing(UnivariateFunction excess, double from, double to) {
        return new BrentSolver(1e-14, 0, 0).solve(200, excess, Math.min(from, to), Math.max(from, to));
    }
}
