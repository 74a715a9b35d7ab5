package org.wavewright.solver.rod.internal.modes;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.numerics.roots.ComplexZero;
import org.wavewright.numerics.roots.ContourZeros;
import org.wavewright.numerics.roots.EvaluationBudget;
import org.wavewright.solver.rod.internal.dispersion.DispersionFunction;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/**
 * The guided modes of one azimuthal index at one frequency.
 *
 * @param section the rod
 * @param modes by falling phase constant
 * @param weakModes how many more are guided too weakly for the lower limit
 * @param caveats why there may be others
 */
public record ModeSet(RodSection section, List<Mode> modes, int weakModes, Set<Caveat> caveats) {
    /** Enough for several hundred modes; an ordinary search takes a few hundred evaluations. */
    private static final int MOST_EVALUATIONS = 100_000;

    /** Below this w the dispersion function of |m| = 1 is linear in ln w, and that of any other m is constant. */
    private static final double ASYMPTOTIC_DECAY = 1e-6;

    private static final double ROUNDING = 1e-10;

    /** Counts and finds the modes within limits. */
    public static ModeSet search(
            RodSection section, int azimuthalIndex, SearchLimits limits, IProgressMonitor monitor) {
        if (section.any(TensorTraits::isSingular)) {
            return new ModeSet(section, List.of(), 0, Set.of(Caveat.SINGULAR_MATERIAL));
        }
        DispersionFunction function = new DispersionFunction(section, azimuthalIndex);
        EvaluationBudget budget = new EvaluationBudget(MOST_EVALUATIONS, Steps.checkpoint(monitor));
        ComplexBox box = limits.box(section);
        ContourZeros found = ContourZeros.find(function, box, budget);
        boolean lossless = section.all(TensorTraits::isLossless);
        List<Mode> modes = found.zeros().stream()
                .map(zero ->
                        new Mode(section, azimuthalIndex, lossless ? real(zero) : zero.location(), zero.uncertainty()))
                .sorted(Comparator.comparingDouble(Mode::excessIndex).reversed())
                .toList();
        int weakModes = countBelow(function, azimuthalIndex, box, budget);
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        if (!found.complete()) {
            caveats.add(Caveat.UNRESOLVED);
        }
        if (weakModes > 0) {
            caveats.add(Caveat.BELOW_LIMIT);
        }
        if (section.any(TensorTraits::isHyperbolic)) {
            caveats.add(Caveat.ENDLESS_MODES);
        } else if (!section.all(TensorTraits::isDefinite)) {
            caveats.add(Caveat.SURFACE_WAVES);
        } else if (limits.most(section) < section.largestIndex()) {
            caveats.add(Caveat.LIMIT_TOO_LOW);
        } else if (limits.most(section) < section.largestDampedIndex()) {
            caveats.add(Caveat.DAMPED_MODES);
        }
        return new ModeSet(section, modes, weakModes, Set.copyOf(caveats));
    }

    /** The zeros of a lossless rod are real or come in conjugate pairs, so one this near the axis is on it. */
    private static Complex real(ComplexZero zero) {
        Complex location = zero.location();
        return Math.abs(location.getImaginary()) < ROUNDING + zero.uncertainty()
                ? new Complex(location.getReal())
                : location;
    }

    private static int countBelow(
            DispersionFunction function, int azimuthalIndex, ComplexBox box, EvaluationBudget budget) {
        double edge = Math.min(box.left(), Math.log(ASYMPTOTIC_DECAY));
        int count = 0;
        if (edge < box.left()) {
            count = ContourZeros.count(function, new ComplexBox(edge, box.left(), box.bottom(), box.top()), budget)
                    .orElse(1);
        }
        if (Math.abs(azimuthalIndex) == 1) {
            Complex ratio = function.log(new Complex(edge - 10))
                    .subtract(function.log(new Complex(edge)))
                    .exp();
            Complex offset = ratio.subtract(1).reciprocal().multiply(10);
            boolean sloped = ratio.subtract(1).abs() > ROUNDING;
            if (sloped
                    && offset.getReal() < 0
                    && Math.abs(offset.getImaginary()) < box.top() - 1e-4 * offset.getReal()) {
                count++;
            }
        }
        return count;
    }
}
