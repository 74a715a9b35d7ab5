package org.wavewright.solver.section.internal.adapter;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.Steps;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.line.LineHalves;
import org.wavewright.solver.section.internal.guide.GuideBranch;
import org.wavewright.solver.section.internal.line.PerMetre;
import org.wavewright.solver.section.internal.modes.OrderRefinement;

/**
 * A length of N signal conductors as a 2N-port with all their modes, or of a guide as a two-port for its first mode.
 *
 * @param length in metres
 */
record SectionBlock(Section section, double length, double tolerance) implements BandSource {
    private static final double REFERENCE = 50;

    /** The band reaches this far below a sweep, and is extended by the square of frequency from there to DC. */
    private static final double BELOW_SWEEP = 0.9;

    static SectionBlock of(Section section, BlockSettings settings) {
        return new SectionBlock(
                section,
                settings.length(),
                settings.tolerance(
                        OrderRefinement.USUAL_TOLERANCE,
                        LineProvider.TIGHTEST_TOLERANCE,
                        LineProvider.LOOSEST_TOLERANCE));
    }

    @Override
    public int ports() {
        return 2 * Math.max(1, section.signals());
    }

    /** The field is fitted over frequency already. */
    @Override
    public boolean isWorthInterpolating() {
        return false;
    }

    @Override
    public boolean isQuick() {
        return section.cost(1, 0, tolerance).isQuick();
    }

    @Override
    public Optional<String> costNotice(int frequencies) {
        return section.costNotice(1, 0, tolerance);
    }

    @Override
    public List<String> omissions() {
        List<String> omissions = section.omissions();
        omissions.add(section.isLine() ? "the fields at the ends of a line" : "the reactance of the guide's junctions");
        return omissions;
    }

    @Override
    public BandSolver within(double[] sweep, IProgressMonitor monitor) {
        double highest = sweep[sweep.length - 1];
        return section.isLine() ? ofLine(sweep[0], highest, monitor) : ofGuide(sweep[0], highest, monitor);
    }

    private BandSolver ofLine(double lowest, double highest, IProgressMonitor monitor) {
        double[] some = IntStream.rangeClosed(0, 8)
                .mapToDouble(i -> i == 8 ? highest : BELOW_SWEEP * lowest + (highest - BELOW_SWEEP * lowest) * i / 8)
                .toArray();
        var solved = new SolvedLine(section, some, tolerance, monitor);
        return solver(solved.modes().error(), solved.modes().warnings(), frequency -> {
            PerMetre line = solved.line().at(frequency);
            return List.of(line.series(), line.shunt());
        });
    }

    private BandSolver ofGuide(double lowest, double highest, IProgressMonitor monitor) {
        var solved = new SolvedGuide(section, new double[] {BELOW_SWEEP * lowest, highest}, 1, tolerance, monitor);
        GuideBranch mode = solved.first();
        if (solved.domain().isOpen()) {
            throw new NoSolutionException(
                    "an open dielectric guide has no voltage, and so no ports; put it in a housing");
        }
        List<String> warnings = solved.modes().warnings().stream()
                .filter(warning -> lowest <= mode.cutoff() || !warning.startsWith(SolvedGuide.BELOW_CUTOFF))
                .toList();
        return solver(solved.modes().error(), warnings, mode::seriesAndShunt);
    }

    private BandSolver solver(ErrorEstimate error, List<String> warnings, DoubleFunction<List<ComplexMatrix>> line) {
        return (frequencies, monitor) -> {
            Runnable checkpoint = Steps.checkpoint(monitor);
            NetworkBuilder network = Network.builder(frequencies, ports());
            IntStream.range(0, frequencies.length).parallel().forEach(point -> {
                checkpoint.run();
                List<ComplexMatrix> both = line.apply(frequencies[point]);
                LineHalves.of(both.get(0).times(1 / REFERENCE, 0), both.get(1).times(REFERENCE, 0), length, checkpoint)
                        .writeTo(network, point);
            });
            return new BlockResponse(network.build(), error, warnings);
        };
    }
}
