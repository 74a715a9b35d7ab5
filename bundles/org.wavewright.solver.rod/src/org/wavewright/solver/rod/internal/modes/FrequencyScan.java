package org.wavewright.solver.rod.internal.modes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/**
 * Frequencies close enough together to bracket the roots of a dispersion function. They stop short of any resonance,
 * where the roots crowd without end.
 *
 * @param frequencies rising, in hertz; none if the rod is inside a resonance at the start
 */
record FrequencyScan(List<Double> frequencies) {
    private static final double PHASE_STEP = 0.04;
    private static final double SMALLEST_SIZE = 0.05;
    private static final double LARGEST_SIZE = 40;
    private static final double WIDEST_RATIO = 1e4;

    /** A rod whose index is hardly above that of air would never reach the size; k0 r ends its scan. */
    private static final double LARGEST_RADIUS = 100;

    private static final int MOST_POINTS = 1500;
    private static final int MOST_EVALUATIONS = 500;

    /** A minimum this far below its neighbours touches zero. */
    private static final double TOUCHING = 1e-9;

    /** Scans down from a frequency until the rod is electrically tiny, and up until it has a given electrical size. */
    static FrequencyScan around(Rod rod, double frequency, double size) {
        double start = frequency;
        while (isRegular(rod, start) && RodSection.of(rod, start).electricalSize() > LARGEST_SIZE) {
            start *= 0.9;
        }
        List<Double> frequencies = walk(rod, start, -1, size);
        Collections.reverse(frequencies);
        frequencies.addAll(walk(rod, start, 1, size).stream().skip(1).toList());
        return new FrequencyScan(frequencies);
    }

    private static List<Double> walk(Rod rod, double start, int direction, double size) {
        List<Double> frequencies = new ArrayList<>();
        double frequency = start;
        while (frequencies.size() < MOST_POINTS && isRegular(rod, frequency)) {
            frequencies.add(frequency);
            RodSection section = RodSection.of(rod, frequency);
            double here = section.electricalSize();
            boolean far = direction > 0
                    ? here > size || section.outerRadius() > LARGEST_RADIUS
                    : here < SMALLEST_SIZE || here > 1.1 * LARGEST_SIZE || start / frequency > WIDEST_RATIO;
            if (far) {
                break;
            }
            frequency *= 1 + direction * PHASE_STEP / Math.max(1, here);
        }
        return frequencies;
    }

    private static boolean isRegular(Rod rod, double frequency) {
        if (frequency <= rod.lowestFrequency()) {
            return false;
        }
        RodSection section = RodSection.of(rod, frequency);
        return !section.any(TensorTraits::isSingular)
                && section.all(TensorTraits::hasPositiveDiagonal)
                && section.lossless().electricalSize() > 0;
    }

    /** Returns the roots, rising, of a function of constant phase given by its logarithm; a double root comes once. */
    List<Double> roots(DoubleFunction<Complex> log) {
        List<Complex> logs = frequencies.stream().map(log::apply).toList();
        List<Double> roots = new ArrayList<>();
        for (int n = 1; n < logs.size(); n++) {
            Complex before = logs.get(n - 1);
            DoubleUnaryOperator function = frequency -> relative(log.apply(frequency), before);
            double here = relative(logs.get(n), before);
            if (here <= 0 && Double.isFinite(here)) {
                roots.add(bracketed(function, frequencies.get(n - 1), frequencies.get(n)));
            } else if (here < 1 && n + 1 < logs.size() && relative(logs.get(n + 1), before) > here) {
                roots.addAll(inDip(function, frequencies.get(n - 1), frequencies.get(n), frequencies.get(n + 1)));
            }
        }
        return roots;
    }

    private static double relative(Complex log, Complex reference) {
        return Math.exp(log.getReal() - reference.getReal()) * Math.cos(log.getImaginary() - reference.getImaginary());
    }

    /** Two roots between neighbouring samples, or a double one, leave only a dip. */
    private static List<Double> inDip(DoubleUnaryOperator function, double from, double lowest, double to) {
        UnivariatePointValuePair bottom = new BrentOptimizer(1e-12, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to, lowest));
        if (Math.abs(bottom.getValue()) < TOUCHING) {
            return List.of(bottom.getPoint());
        }
        return bottom.getValue() > 0
                ? List.of()
                : List.of(bracketed(function, from, bottom.getPoint()), bracketed(function, bottom.getPoint(), to));
    }

    private static double bracketed(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-13, 0, 0).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
    }
}
