package org.wavewright.solver.rod.internal.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.numerics.roots.EvaluationBudget;
import org.wavewright.numerics.roots.LogAnalytic;
import org.wavewright.numerics.roots.ZeroPath;
import org.wavewright.solver.rod.internal.dispersion.DispersionFunction;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/** Which mode at one point of a sweep becomes which at the next. */
final class ModeLinks {
    /** The mode is no longer guided, or has passed a limit of the search. */
    static final int ENDED = -1;

    /** The mode could not be followed. */
    static final int LOST = -2;

    private static final int MOST_EVALUATIONS = 120_000;
    private static final double SAME_ZERO = 1e-7;

    /** A mode that grazes the edge of the guided region keeps its identity. */
    private static final double MARGIN = 0.05;

    private ModeLinks() {}

    /**
     * Returns, for each mode of {@code from}, its place in {@code to}, or one of the constants.
     *
     * @param path the rod on the way, from 0 to 1
     */
    static int[] between(
            ModeSet from, ModeSet to, DoubleFunction<RodSection> path, SearchLimits limits, IProgressMonitor monitor) {
        List<Mode> modes = from.modes();
        int[] links = new int[modes.size()];
        Arrays.fill(links, LOST);
        if (modes.isEmpty() || to.caveats().contains(Caveat.SINGULAR_MATERIAL)) {
            return links;
        }
        ComplexBox one = limits.box(from.section());
        ComplexBox other = limits.box(to.section());
        ComplexBox region = one.right() > other.right() ? one : other;
        // Near a resonance there are too many modes to follow. Those that travel farthest matter most.
        List<Integer> byLoss = IntStream.range(0, links.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> Math.abs(modes.get(n).attenuation())))
                .toList();
        EvaluationBudget budget = new EvaluationBudget(MOST_EVALUATIONS, Steps.checkpoint(monitor));
        for (int n : byLoss) {
            ZeroPath end = follow(modes.get(n), path, region, budget);
            links[n] = switch (end.outcome()) {
                case ARRIVED -> placeOf(end.end(), to.modes());
                case LEFT -> ENDED;
                case LOST -> LOST;
            };
        }
        return withoutRivals(links);
    }

    /** Follows a mode along a path of rods, from 0 to 1. */
    static ZeroPath follow(Mode mode, DoubleFunction<RodSection> path, ComplexBox region, EvaluationBudget budget) {
        DoubleFunction<LogAnalytic> family = share -> {
            RodSection section = path.apply(share);
            // A value that is not a number makes the follower shorten its step.
            return section.any(TensorTraits::isSingular)
                    ? z -> new Complex(Double.NaN)
                    : new DispersionFunction(section, mode.azimuthalIndex());
        };
        return ZeroPath.follow(family, mode.logDecay(), region.grown(MARGIN), budget);
    }

    private static int placeOf(Complex logDecay, List<Mode> modes) {
        return IntStream.range(0, modes.size())
                .filter(n -> modes.get(n).logDecay().subtract(logDecay).abs()
                        < SAME_ZERO + modes.get(n).uncertainty())
                .findFirst()
                .orElse(ENDED);
    }

    private static int[] withoutRivals(int[] links) {
        return Arrays.stream(links)
                .map(link -> link >= 0
                                && Arrays.stream(links)
                                                .filter(rival -> rival == link)
                                                .count()
                                        > 1
                        ? LOST
                        : link)
                .toArray();
    }
}
