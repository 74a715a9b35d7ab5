package org.wavewright.solver.section.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.Steps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.BandFit;
import org.wavewright.solver.section.internal.modes.BoundModes;
import org.wavewright.solver.section.internal.modes.Cutoffs;
import org.wavewright.solver.section.internal.modes.Model;
import org.wavewright.solver.section.internal.modes.OrderRefinement;
import org.wavewright.solver.section.internal.modes.Wave;

/**
 * The first few modes of a cross-section with no signal conductor. Those of a hollow guide are followed up from their
 * cutoffs. Those of an open one are the slowest at the top of the band, and are followed down while they are bound.
 */
public final class FullWaveGuide {
    /** So near its cutoff, a mode's transverse and axial fields cannot both be had. */
    private static final double OFF_CUTOFF = 1e-3;

    private static final double WAVELENGTHS_TO_FRAME = 12;

    private record Modes(List<GuideBranch> branches, OptionalDouble next) {
        double ownError() {
            return branches.stream().mapToDouble(GuideBranch::ownError).max().orElse(0);
        }

        double distanceTo(Modes other) {
            // Modes of one cutoff may have changed places.
            return branches.stream()
                    .mapToDouble(own -> other.branches.stream()
                            .mapToDouble(own::distanceTo)
                            .min()
                            .orElse(1))
                    .max()
                    .orElse(0);
        }
    }

    private final SectionShapes shapes;
    private final double[] frequencies;
    private final double top;
    private final int count;
    private final double tolerance;
    private final Domain domain;
    private final OrderRefinement<Modes> refined;

    /**
     * @param frequencies in hertz, above zero. The first mode of a hollow guide is solved at all, and any other above its cutoff.
     * @param count how many modes; an open guide may bind fewer
     * @throws NoSolutionException if it binds none
     */
    public FullWaveGuide(
            SectionShapes shapes, double[] frequencies, int count, double tolerance, IProgressMonitor monitor) {
        this.shapes = shapes;
        this.frequencies = frequencies;
        this.count = count;
        this.tolerance = tolerance;
        top = Arrays.stream(frequencies).max().orElseThrow();
        domain = Domain.ofGuide(shapes, top, WAVELENGTHS_TO_FRAME, Steps.checkpoint(monitor));
        BiFunction<Model, Double, Modes> solve = this::hollow;
        if (domain.isOpen()) {
            List<Double> onsets = onsets(new BoundModes(shapes, domain, top, Steps.checkpoint(monitor)));
            solve = (model, aim) -> open(model, aim, onsets);
        }
        refined = OrderRefinement.of(domain, count, tolerance, solve, Modes::distanceTo, Modes::ownError, monitor);
    }

    public Domain domain() {
        return domain;
    }

    /** By rising cutoff, or those of an open guide by their speed at the top of the band. */
    public List<GuideBranch> modes() {
        return refined.solution().branches;
    }

    /** The frequency in hertz at which the mode after these sets in, if that is known. */
    public OptionalDouble nextMode() {
        return refined.solution().next;
    }

    /** Of the cutoffs, effective permittivities and impedances. */
    public ErrorEstimate error() {
        return ErrorEstimate.of(refined.error(), refined.basis());
    }

    public List<String> warnings() {
        List<String> warnings = OrderRefinement.warnings(
                error().relative().orElseThrow(),
                tolerance,
                modes().stream()
                        .flatMapToDouble(mode -> mode.firstDoubt().stream())
                        .min());
        // With no wall, the distant frame is a conductor of its own.
        int ofFrame = domain.isOpen() && !Domain.hasWall(shapes) ? 1 : 0;
        if (refined.model().space().mesh().terminalCount() > ofFrame) {
            warnings.add(
                    "There is no signal conductor, so a ground that touches no other is solved as floating. Make it"
                            + " a signal conductor to get its quasi-TEM mode from DC up.");
        }
        return warnings;
    }

    private Modes hollow(Model model, double aim) {
        List<Cutoffs.Cutoff> cutoffs = Cutoffs.of(model, count + 1, top);
        var branches = new ArrayList<GuideBranch>();
        for (Cutoffs.Cutoff cutoff : cutoffs.subList(0, count)) {
            var seed = new GuideBranch.Seed(
                    cutoff.isTransverseElectric() ? "TE at cutoff" : "TM at cutoff",
                    cutoff.frequency(),
                    cutoff.frequency(),
                    new Wave(Complex.ZERO, cutoff.field(), cutoff.field()));
            branches.add(new GuideBranch(
                    shapes, model, seed, band(branches.isEmpty() ? 0 : seed.cutoff(), seed.cutoff()), aim));
        }
        return new Modes(branches, OptionalDouble.of(cutoffs.get(count).frequency()));
    }

    /** Of the wanted modes and the next, as far as they are found. */
    private List<Double> onsets(BoundModes bound) {
        List<Double> onsets = IntStream.rangeClosed(1, count + 1)
                .mapToObj(bound::onset)
                .takeWhile(onset -> onset.isPresent())
                .map(onset -> onset.orElseThrow())
                .toList();
        if (onsets.isEmpty() || onsets.get(0) >= top) {
            throw new NoSolutionException("the cross-section has no signal conductor, and binds no wave at "
                    + Notation.format(top, "Hz", 4) + "; add a conductor or walls, or raise the frequency");
        }
        return onsets;
    }

    private Modes open(Model model, double aim, List<Double> onsets) {
        int found =
                (int) onsets.stream().limit(count).filter(onset -> onset < top).count();
        var branches = new ArrayList<GuideBranch>();
        for (Wave wave : model.at(top).slowest(found, 0.01 * aim)) {
            double onset = onsets.get(branches.size());
            var seed = new GuideBranch.Seed("bound", onset, top, wave);
            branches.add(new GuideBranch(shapes, model, seed, band(onset, onset), aim));
        }
        return new Modes(
                branches,
                onsets.stream().skip(found).mapToDouble(Double::doubleValue).findFirst());
    }

    /** The band of the frequencies above one, with neither end on the cutoff. */
    private Optional<Span> band(double lowest, double cutoff) {
        if (top <= lowest) {
            return Optional.empty();
        }
        Span band = BandFit.bandOf(Arrays.stream(frequencies).filter(frequency -> frequency > lowest));
        if (domain.isOpen()) {
            return Optional.of(new Span(Math.max(lowest, band.low()), band.high()));
        }
        return Optional.of(new Span(
                Math.abs(band.low() / cutoff - 1) < OFF_CUTOFF ? (1 - 20 * OFF_CUTOFF) * cutoff : band.low(),
                Math.abs(band.high() / cutoff - 1) < OFF_CUTOFF ? (1 + 20 * OFF_CUTOFF) * cutoff : band.high()));
    }
}
