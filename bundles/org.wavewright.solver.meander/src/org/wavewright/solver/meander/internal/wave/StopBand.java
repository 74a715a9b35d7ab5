package org.wavewright.solver.meander.internal.wave;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The frequencies between the top of branch 1 and the bottom of branch 2. Neither need lie at φ = π.
 *
 * @param lower in hertz
 * @param upper in hertz
 */
public record StopBand(double lower, double upper) {
    private static final int INTERVALS = 36;
    private static final double PHASE_TOLERANCE = 1e-5;
    private static final int MOST_EVALUATIONS = 200;

    /** A relative width below this is rounding: in a uniform medium the branches touch. */
    private static final double NARROWEST = 1e-9;

    /** Returns the first stop band, or nothing if the branches touch or overlap. */
    public static Optional<StopBand> of(DispersionRelation dispersion) {
        double lower = maximum(phase -> dispersion.frequency(1, phase));
        double upper = -maximum(phase -> -dispersion.frequency(2, phase));
        return upper > lower * (1 + NARROWEST) ? Optional.of(new StopBand(lower, upper)) : Optional.empty();
    }

    private static double maximum(UnivariateFunction curve) {
        double step = Math.PI / INTERVALS;
        double[] samples = new double[INTERVALS + 1];
        for (int i = 0; i <= INTERVALS; i++) {
            samples[i] = curve.value(i * step);
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= INTERVALS; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(INTERVALS, i + 1);
            if (samples[i] >= samples[before] && samples[i] >= samples[after]) {
                highest = Math.max(highest, Math.max(samples[i], peak(curve, before * step, after * step)));
            }
        }
        return highest;
    }

    private static double peak(UnivariateFunction curve, double from, double to) {
        return new BrentOptimizer(PHASE_TOLERANCE, PHASE_TOLERANCE)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(curve),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getValue();
    }
}
