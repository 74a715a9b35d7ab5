package org.wavewright.core.product;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.network.Network;
import org.wavewright.numerics.rational.AdaptiveSampling;
import org.wavewright.numerics.rational.RationalPiece;

/** Sweeps a costly network by {@link AdaptiveSampling}, and solves directly what that leaves. */
public final class NetworkSampler {
    /** How much more error is accepted where the solver's own noise allows no less. */
    private static final double NOISE_ALLOWANCE = 100;

    /**
     * What is asked of a network.
     *
     * @param frequencies in hertz, positive and ascending, at which it is wanted with its slope
     * @param lowest from which to interpolate; those below it lead to the limit at 0 Hz, and are always solved
     * @param accuracy of the interpolation, relative to the incident wave
     * @param stake the most solutions that may be lost in trying to interpolate
     */
    public record Request(double[] frequencies, double lowest, double accuracy, int stake) {
        double highest() {
            return frequencies[frequencies.length - 1];
        }
    }

    private final BandSource.BandSolver solver;
    private final SubMonitor progress;
    private @Nullable BlockResponse latest;
    private int solutions;

    private NetworkSampler(BandSource.BandSolver solver, IProgressMonitor monitor) {
        this.solver = solver;
        progress = SubMonitor.convert(monitor);
    }

    /** @param solver a fresh one for the band of the request, with its neighbours */
    public static SweptNetwork sweep(BandSource.BandSolver solver, Request request, IProgressMonitor monitor) {
        var sampler = new NetworkSampler(solver, monitor);
        List<RationalPiece> pieces = sampler.interpolate(request);
        double[] rest = Arrays.stream(request.frequencies)
                .filter(f -> pieces.stream().noneMatch(piece -> piece.covers(f) && !isTooFaint(piece, f)))
                .toArray();
        Optional<Network> samples =
                rest.length == 0 ? Optional.empty() : Optional.of(sampler.solve(SweptNetwork.withNeighbours(rest), 1));
        BlockResponse last = Objects.requireNonNull(sampler.latest);
        return new SweptNetwork(
                pieces,
                pieces.isEmpty() ? samples : samples.map(NetworkSampler::againstReference),
                last.error(),
                last.warnings(),
                sampler.solutions);
    }

    private List<RationalPiece> interpolate(Request request) {
        double[] inside = Arrays.stream(request.frequencies)
                .filter(f -> f >= request.lowest)
                .toArray();
        if (inside.length < 2) {
            return List.of();
        }
        double[] ends = {SweptNetwork.below(inside[0]), SweptNetwork.above(request.highest())};
        var goal = new AdaptiveSampling.Goal(
                request.accuracy,
                NOISE_ALLOWANCE * request.accuracy,
                (piece, f) -> isTooFaint(piece, f) ? 0 : SweptNetwork.SOLUTIONS_PER_FREQUENCY,
                request.stake);
        try {
            return AdaptiveSampling.cover(
                    frequencies -> entries(againstReference(solve(frequencies, 20))),
                    DoubleStream.concat(Arrays.stream(inside), Arrays.stream(ends))
                            .sorted()
                            .toArray(),
                    goal);
        } catch (NoSolutionException atAFrequencyThatNobodyAskedFor) {
            return List.of();
        }
    }

    /** @param shares into which the rest of the work is guessed to fall */
    private Network solve(double[] frequencies, int shares) {
        BlockResponse response = solver.solve(
                frequencies, progress.checkCanceled().setWorkRemaining(shares).split(1));
        latest = response;
        solutions += frequencies.length;
        return response.network();
    }

    /** Whether so little leaves for the other ports, as deep in a stop band, that its level and delay would be lost. */
    private static boolean isTooFaint(RationalPiece piece, double frequency) {
        double[] entries = piece.function().at(frequency).values();
        int ports = (int) Math.round(Math.sqrt(entries.length / 2.0));
        double strongest = IntStream.range(0, ports * ports)
                .filter(entry -> entry / ports != entry % ports)
                .mapToDouble(entry -> Math.hypot(entries[2 * entry], entries[2 * entry + 1]))
                .max()
                .orElse(1);
        return !piece.resolves(strongest);
    }

    /** A reference that varies with frequency may have branch points that the network itself has not. */
    private static Network againstReference(Network network) {
        boolean already = network.hasFixedRealReferences()
                && IntStream.range(0, network.ports())
                        .allMatch(port -> network.reference(0, port).getReal() == SweptNetwork.REFERENCE);
        return already ? network : network.renormalized(SweptNetwork.REFERENCE);
    }

    private static double[][] entries(Network network) {
        int ports = network.ports();
        double[][] entries = new double[network.size()][2 * ports * ports];
        for (int point = 0; point < entries.length; point++) {
            for (int entry = 0; entry < ports * ports; entry++) {
                entries[point][2 * entry] = network.real(point, entry / ports, entry % ports);
                entries[point][2 * entry + 1] = network.imaginary(point, entry / ports, entry % ports);
            }
        }
        return entries;
    }
}
