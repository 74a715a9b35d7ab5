package org.wavewright.solver.rod.internal.modes;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.numerics.roots.EvaluationBudget;
import org.wavewright.numerics.roots.ZeroPath;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;
import org.wavewright.solver.rod.internal.modes.ModeSweep.Point;

/**
 * A mode beside the one that it becomes when the bias is taken away: eq. 5 of Plonis et al. (2016).
 *
 * @param value of the swept variable
 * @param branch the identity of the mode
 * @param mode under bias
 * @param reference the same branch without bias
 */
public record PhaseShift(double value, Branch branch, Mode mode, Mode reference) {
    private static final int MOST_EVALUATIONS = 20_000;

    /**
     * Without bias a plasma absorbs more, and the reference often has Re n&sup2; &lt; 1. It is a mode all the same while
     * its field decays in air, which is until arg w nears a right angle.
     */
    private static final double BOUND_ANGLE = 1.45;

    /** Returns the modulus of the differential phase shift over a length in metres, in radians. */
    public double over(double length) {
        return Math.abs(reference.phaseConstant() - mode.phaseConstant()) * length;
    }

    /** Compares a named mode with its unbiased self at each point where both exist. */
    public static List<PhaseShift> atEachPoint(
            RodSweep sweep, ModeSweep modes, ModeName name, SearchLimits limits, IProgressMonitor monitor) {
        List<Point> points = modes.points();
        return Steps.inParallel(points.size(), n -> at(sweep, points.get(n), name, limits, monitor), monitor).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Compares a named mode with its unbiased self at the first point, for as long as its branch lasts. */
    public static List<PhaseShift> fromFirstPoint(
            RodSweep sweep, ModeSweep modes, ModeName name, SearchLimits limits, IProgressMonitor monitor) {
        return at(sweep, modes.points().get(0), name, limits, monitor).stream()
                .flatMap(first -> modes.points().stream()
                        .filter(point -> point.branches().contains(first.branch))
                        .map(point -> new PhaseShift(
                                point.value(), first.branch, point.mode(name).orElseThrow(), first.reference)))
                .toList();
    }

    private static Optional<PhaseShift> at(
            RodSweep sweep, Point point, ModeName name, SearchLimits limits, IProgressMonitor monitor) {
        return point.mode(name).flatMap(mode -> unbiased(sweep.rod().apply(point.value()), mode, limits, monitor)
                .map(reference ->
                        new PhaseShift(point.value(), point.branches().get(point.placeOf(name)), mode, reference)));
    }

    private static Optional<Mode> unbiased(Rod rod, Mode mode, SearchLimits limits, IProgressMonitor monitor) {
        double frequency = mode.section().frequency();
        Rod bare = rod.withBiasScaled(0);
        if (frequency <= bare.lowestFrequency()) {
            return Optional.empty();
        }
        RodSection end = RodSection.of(bare, frequency);
        if (end.any(TensorTraits::isGyrotropic)) {
            // An add-on's material that cannot give up its bias would be compared with itself.
            return Optional.empty();
        }
        double most = 10 * Math.max(limits.most(mode.section()), limits.most(end));
        ComplexBox bound = new ComplexBox(Math.log(SearchLimits.FLOOR), Math.log(most), -BOUND_ANGLE, BOUND_ANGLE);
        ZeroPath path = ModeLinks.follow(
                mode,
                share -> RodSection.of(rod.withBiasScaled(1 - share), frequency),
                bound,
                new EvaluationBudget(MOST_EVALUATIONS, Steps.checkpoint(monitor)));
        return path.outcome() == ZeroPath.Outcome.ARRIVED
                ? Optional.of(new Mode(end, mode.azimuthalIndex(), path.end(), mode.uncertainty()))
                : Optional.empty();
    }
}
