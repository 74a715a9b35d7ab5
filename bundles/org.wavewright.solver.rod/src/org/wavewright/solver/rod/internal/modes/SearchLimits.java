package org.wavewright.solver.rod.internal.modes;

import java.util.OptionalDouble;
import org.wavewright.numerics.Require;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/**
 * The range of |w| = |sqrt(n&sup2; - 1)| in which modes are sought. A mode is guided where Re n&sup2; &gt; 1.
 *
 * @param least the lower limit
 * @param most the upper limit; without one, it is half as much again as the largest index of the materials, or more
 *     where unequal losses call for it
 */
public record SearchLimits(double least, OptionalDouble most) {
    /** The lowest limit that the dispersion function can be evaluated at. */
    public static final double FLOOR = 1e-30;

    /** Limits that take in every mode whose phase constant differs measurably from that of air. */
    public static final SearchLimits DEFAULT = new SearchLimits(1e-6, OptionalDouble.empty());

    /** The default limit grows to no more than this many times the largest index. */
    private static final double FURTHEST = 4;

    /** Refuses limits that leave nothing to search. */
    public SearchLimits {
        Require.atLeast("lower search limit", least, FLOOR);
        double upper = most.orElse(1.5);
        if (!(least < upper && Double.isFinite(upper))) {
            throw new IllegalArgumentException(
                    "the lower search limit " + least + " must be below the upper one, which is " + upper);
        }
    }

    /** Returns the upper limit for a rod. */
    public double most(RodSection section) {
        if (most.isPresent()) {
            return most.getAsDouble();
        }
        double damped = section.all(TensorTraits::isDefinite) ? section.largestDampedIndex() : 0;
        return Math.max(1.5 * section.largestIndex(), Math.min(damped, FURTHEST * section.largestIndex()));
    }

    /** Returns the region of U = ln w. */
    ComplexBox box(RodSection section) {
        return new ComplexBox(Math.log(least), Math.log(most(section)), -Math.PI / 4, Math.PI / 4);
    }
}
