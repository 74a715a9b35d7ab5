package org.wavewright.solver.tube.internal.result;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.wavewright.core.result.Result;

/**
 * The highest point of a gain curve.
 *
 * @param position along the curve
 * @param gain in dB
 * @param width between the points 3 dB below it, if the curve reaches both
 */
record Peak(double position, double gain, OptionalDouble width) {
    private static final double HALF_POWER = 10 * Math.log10(2);
    private static final int MOST_EVALUATIONS = 200;

    /** @param grid ascending, and fine enough to show the peak; the curve has a value all along it */
    static Peak of(UnivariateFunction curve, double[] grid) {
        double[] gains = Arrays.stream(grid).map(curve::value).toArray();
        int best = 0;
        for (int i = 1; i < grid.length; i++) {
            best = gains[i] > gains[best] ? i : best;
        }
        if (best == 0 || best == grid.length - 1) {
            return new Peak(grid[best], gains[best], OptionalDouble.empty());
        }
        UnivariatePointValuePair top = new BrentOptimizer(1e-9, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(curve),
                        GoalType.MAXIMIZE,
                        new SearchInterval(grid[best - 1], grid[best + 1], grid[best]));
        double level = top.getValue() - HALF_POWER;
        int below = best - 1;
        while (below >= 0 && gains[below] > level) {
            below--;
        }
        int above = best + 1;
        while (above < grid.length && gains[above] > level) {
            above++;
        }
        if (below < 0 || above == grid.length) {
            return new Peak(top.getPoint(), top.getValue(), OptionalDouble.empty());
        }
        UnivariateFunction excess = at -> curve.value(at) - level;
        var solver = new BrentSolver(1e-12, 0);
        double width = solver.solve(MOST_EVALUATIONS, excess, top.getPoint(), grid[above])
                - solver.solve(MOST_EVALUATIONS, excess, grid[below], top.getPoint());
        return new Peak(top.getPoint(), top.getValue(), OptionalDouble.of(width));
    }

    /** Adds the key figures of a curve against frequency. */
    void addTo(Result.Builder result) {
        result.figure("peak_gain_db", "Peak gain", gain, "dB")
                .figure("peak_frequency_hz", "Frequency of the peak", position, "Hz");
        width.ifPresent(hertz -> result.figure("bandwidth_hz", "Bandwidth, 3 dB below the peak", hertz, "Hz"));
    }
}
