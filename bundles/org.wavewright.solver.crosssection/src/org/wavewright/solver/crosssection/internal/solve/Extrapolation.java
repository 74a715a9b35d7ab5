package org.wavewright.solver.crosssection.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.crosssection.internal.mesh.Stack;

/** Richardson extrapolation over the levels n of a mesh, whose error goes as 1 / n³. */
final class Extrapolation {
    /** Two extrapolations can agree by chance, so this share of the correction always counts as uncertain. */
    private static final double DISTRUST = 0.2;
    /** Truncation and quadrature leave this much, whatever the level. */
    private static final double FLOOR = 3e-6;
    /** R and G may have this many times the error of C. */
    private static final double LOSS_ALLOWANCE = 10;
    /** G is judged against no less than this share of what the lossiest layer would give if it filled everything. */
    private static final double LEAST_FILLING = 1e-3;

    private final Stack stack;
    private final List<Integer> levels = new ArrayList<>();
    private final List<Matrices> raw = new ArrayList<>();

    Extrapolation(Stack stack) {
        this.stack = stack;
    }

    void add(int level, Matrices matrices) {
        levels.add(level);
        raw.add(matrices);
    }

    /** Returns whether there are two extrapolations to compare. */
    boolean isEstablished() {
        return raw.size() >= 3;
    }

    /** Returns the best matrices; needs two levels. */
    Matrices best() {
        return upTo(raw.size() - 1);
    }

    /** Returns the estimated relative error of {@link #best()}; infinite if that is not physical. */
    double error() {
        Matrices best = best();
        Matrices step = best.minus(upTo(raw.size() - 2));
        Matrices correction = best.minus(raw.get(raw.size() - 1)).times(isEstablished() ? DISTRUST : 1);
        try {
            double error = relative(best.vacuum(), step.vacuum(), correction.vacuum());
            if (stack.isLayered()) {
                error += relative(best.capacitance(), step.capacitance(), correction.capacitance());
            }
            if (stack.isLayered() && stack.highestLossTangent() > 0) {
                RealMatrix loss = best.dielectricLoss();
                // Under heavy loss G sets the speed and the impedance as much as C does.
                error += relative(loss.add(best.capacitance()), step.dielectricLoss(), correction.dielectricLoss());
                RealMatrix scale = loss.add(
                        best.capacitance().scalarMultiply(LEAST_FILLING * Math.min(1, stack.highestLossTangent())));
                error = Math.max(
                        error, relative(scale, step.dielectricLoss(), correction.dielectricLoss()) / LOSS_ALLOWANCE);
            }
            if (best.recession().getNorm() > 0) {
                error = Math.max(
                        error, relative(best.recession(), step.recession(), correction.recession()) / LOSS_ALLOWANCE);
            }
            return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error + FLOOR;
        } catch (NonPositiveDefiniteMatrixException tooCoarse) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Bounds the relative change of the quadratic form for every pattern of voltages. */
    private static double relative(RealMatrix scale, RealMatrix step, RealMatrix correction) {
        var whitening = new Whitening(scale);
        return whitening.apply(step).getNorm() + whitening.apply(correction).getNorm();
    }

    private Matrices upTo(int last) {
        if (last == 0) {
            return raw.get(0);
        }
        double gain = Math.pow((double) levels.get(last) / levels.get(last - 1), 3);
        return raw.get(last).plus(raw.get(last).minus(raw.get(last - 1)).times(1 / (gain - 1)));
    }
}
