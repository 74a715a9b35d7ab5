package org.wavewright.solver.finline.internal.fullwave;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.numerics.roots.ComplexSecant;
import org.wavewright.numerics.roots.EvaluationBudget;
import org.wavewright.numerics.roots.LogAnalytic;
import org.wavewright.numerics.roots.ZeroPath;

/**
 * The path of a mode's (β − jα)² into the complex plane as the substrate's loss tangent grows from zero.
 *
 * @param k2 k0², in 1/m²
 * @param start β² without loss, in 1/m²
 */
record LossPath(GuideMode mode, double k2, double start, SubMonitor progress) {
    private static final int MOST_EVALUATIONS = 10_000;

    /** A mode is alone if no other lies within this many times the furthest that the loss can move it. */
    private static final double CLEARANCE = 6;

    /** A loss tangent so small that the move is proportional to it. */
    private static final double PROBE = 1e-6;

    /** The end of the path; empty if the mode meets another on the way. */
    Optional<Complex> rootAt(double lossTangent) {
        return directly(lossTangent).or(() -> {
            // Modes within the substrate all move alike, and are far easier to tell apart when seen moving with them.
            boolean inSubstrate = directly(PROBE)
                    .filter(root -> -root.getImaginary() > 0.9 * furthest(PROBE))
                    .isPresent();
            return inSteps(lossTangent, inSubstrate).or(() -> inSteps(lossTangent, !inSubstrate));
        });
    }

    /** The move of a mode that lies wholly in the substrate. */
    private double furthest(double lossTangent) {
        return lossTangent * mode.densest() * k2;
    }

    private double unit() {
        return mode.densest() * Math.max(k2, mode.cutoffK2());
    }

    /** An ordinary substrate moves a mode far less than the distance to the next. */
    private Optional<Complex> directly(double lossTangent) {
        double reach = Math.max(furthest(lossTangent), PROBE * PROBE * unit());
        if (reach > unit() / CLEARANCE / CLEARANCE
                || mode.family().inertia(k2, start - CLEARANCE * reach).count() != mode.rank()
                || mode.family().inertia(k2, start + CLEARANCE * reach).count() != mode.rank() - 1) {
            return Optional.empty();
        }
        Complex from = new Complex(start / unit());
        return ComplexSecant.polish(
                        function(lossTangent, Complex.ZERO),
                        from,
                        0.1 * reach / unit(),
                        ComplexBox.around(from, 2 * reach / unit()))
                .map(zero -> zero.location().multiply(unit()));
    }

    private Optional<Complex> inSteps(double lossTangent, boolean withSubstrate) {
        Complex drift = new Complex(0, withSubstrate ? -furthest(lossTangent) : 0);
        ZeroPath path = ZeroPath.follow(
                share -> function(share * lossTangent, drift.multiply(share)),
                new Complex(start / unit()),
                ComplexBox.around(Complex.ZERO, 4 * (1 + lossTangent)),
                new EvaluationBudget(MOST_EVALUATIONS));
        return path.outcome() == ZeroPath.Outcome.ARRIVED
                ? Optional.of(path.end().multiply(unit()).add(drift))
                : Optional.empty();
    }

    private LogAnalytic function(double lossTangent, Complex origin) {
        return z -> {
            progress.checkCanceled();
            return mode.family().logDispersion(k2, z.multiply(unit()).add(origin), lossTangent);
        };
    }
}
