package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Seeks small residuals in the unit cube, some of whose points cannot be evaluated. One equation in one unknown is
 * bracketed and solved by Brent's method. Anything else goes to Levenberg and Marquardt's, from the start and then from
 * the best points of a coarse scan. The caller remembers the best point that it was asked for.
 */
final class BoundedSearch {
    /** Residuals below this are zero. */
    static final double MET = 1e-9;

    private static final int FINEST_SCAN = 16;
    private static final int SCAN_POINTS_PER_UNKNOWN = 8;
    private static final int RESTARTS = 3;
    private static final int MOST_EVALUATIONS = 60;
    private static final double DIFFERENCE_STEP = 1e-4;
    private static final double FAILED = 1e6;

    private record Visit(double[] at, Optional<double[]> residuals) {
        double size() {
            return residuals
                    .map(values -> Math.sqrt(
                            Arrays.stream(values).map(value -> value * value).sum()))
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final Function<double[], Optional<double[]>> function;
    private final Map<String, Visit> visits = new LinkedHashMap<>();
    private final double leastGain;
    /** A search that needs fewer digits may have a noisier function. */
    private final double differenceStep;

    private boolean met;
    private boolean settled;

    BoundedSearch(Function<double[], Optional<double[]>> function) {
        this(function, MET);
    }

    /** @param leastGain a descent ends when a step takes less than this share off the sum of squares */
    BoundedSearch(Function<double[], Optional<double[]>> function, double leastGain) {
        this.function = function;
        this.leastGain = leastGain;
        differenceStep = Math.max(DIFFERENCE_STEP, Math.sqrt(leastGain) / 2);
    }

    /**
     * Searches.
     *
     * @param root whether the residuals should all become zero
     * @param goodEnough tells when to look no further than the present minimum
     * @return whether some descent came to rest within its limit of evaluations
     */
    boolean search(double[] start, boolean root, BooleanSupplier goodEnough) {
        Visit first = visit(start);
        if (root
                && start.length == 1
                && first.residuals.map(values -> values.length == 1).orElse(true)) {
            bracket(start[0], goodEnough);
        } else {
            descend(first);
        }
        var scan = new SobolSequenceGenerator(start.length);
        for (int i = 0; i < SCAN_POINTS_PER_UNKNOWN * start.length && !goodEnough.getAsBoolean(); i++) {
            visit(scan.nextVector());
        }
        List<Visit> ranked = visits.values().stream()
                .sorted(Comparator.comparingDouble(Visit::size))
                .toList();
        var tried = new ArrayList<Visit>();
        for (Visit visit : ranked) {
            if (tried.size() < RESTARTS
                    && !goodEnough.getAsBoolean()
                    && tried.stream().allMatch(other -> isApart(visit, other))) {
                tried.add(visit);
                descend(visit);
            }
        }
        return settled || met;
    }

    private static boolean isApart(Visit a, Visit b) {
        return MathArrays.distance(a.at, b.at) > 0.15;
    }

    /** Halves the spacing until the sign changes, and solves in the change nearest to the start first. */
    private void bracket(double start, BooleanSupplier goodEnough) {
        var points = new TreeSet<>(List.of(start));
        for (int parts = 1; parts <= FINEST_SCAN && !goodEnough.getAsBoolean(); parts *= 2) {
            for (int i = 0; i <= parts; i++) {
                points.add((double) i / parts);
            }
            points.removeIf(at -> Double.isNaN(residualAt(at)));
            var ends = new ArrayList<>(points);
            var lower = IntStream.range(1, ends.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> Math.abs((ends.get(i - 1) + ends.get(i)) / 2 - start)));
            for (int i : lower.toList()) {
                if (!goodEnough.getAsBoolean() && residualAt(ends.get(i - 1)) * residualAt(ends.get(i)) < 0) {
                    solve(ends.get(i - 1), ends.get(i));
                }
            }
        }
    }

    /** A point that fails ends the iteration, as if it were the root; the caller then sees that it is none. */
    private void solve(double from, double to) {
        try {
            new BrentSolver(1e-12, 1e-10, MET)
                    .solve(MOST_EVALUATIONS, at -> met || Double.isNaN(residualAt(at)) ? 0 : residualAt(at), from, to);
        } catch (MathIllegalStateException poleOrJump) {
            // The sign changed without a root; the search goes on elsewhere.
        }
    }

    private double residualAt(double at) {
        return visit(new double[] {at}).residuals.map(values -> values[0]).orElse(Double.NaN);
    }

    /** Works in t, with u = (1 - cos t) / 2, which keeps every step within the bounds. */
    private void descend(Visit from) {
        if (from.residuals.isEmpty() || met) {
            return;
        }
        int count = Math.max(from.residuals.get().length, from.at.length);
        double[] start = Arrays.stream(from.at)
                .map(u -> Math.acos(1 - 2 * Math.min(0.999, Math.max(0.001, u))))
                .toArray();
        var problem = new LeastSquaresBuilder()
                .start(start)
                .target(new double[count])
                .model(t -> padded(t, count), t -> jacobian(t, count).getData())
                .lazyEvaluation(true)
                .checker((iteration, previous, current) -> met)
                .maxEvaluations(MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.3)
                    .withCostRelativeTolerance(leastGain)
                    .withParameterRelativeTolerance(Math.max(MET, leastGain * leastGain))
                    .optimize(problem);
            settled = true;
        } catch (MathIllegalStateException unsettled) {
            // The best point so far stands, and the caller is told if no descent settled.
        }
    }

    private RealMatrix jacobian(double[] t, int count) {
        var jacobian = new Array2DRowRealMatrix(count, t.length);
        double[] here = padded(t, count);
        for (int j = 0; j < t.length && !met; j++) {
            for (double step : new double[] {differenceStep, -differenceStep}) {
                double[] moved = t.clone();
                moved[j] += step;
                double[] there = padded(moved, count);
                if (there[0] != FAILED) {
                    jacobian.setColumn(
                            j,
                            IntStream.range(0, count)
                                    .mapToDouble(i -> (there[i] - here[i]) / step)
                                    .toArray());
                    break;
                }
            }
        }
        return jacobian;
    }

    private double[] padded(double[] t, int count) {
        return visit(Arrays.stream(t).map(angle -> (1 - Math.cos(angle)) / 2).toArray())
                .residuals
                .map(values -> Arrays.copyOf(values, count))
                .orElseGet(
                        () -> DoubleStream.generate(() -> FAILED).limit(count).toArray());
    }

    private Visit visit(double[] at) {
        Visit visit = visits.computeIfAbsent(Arrays.toString(at), key -> new Visit(at, function.apply(at)));
        met |= visit.size() <= MET;
        return visit;
    }
}
