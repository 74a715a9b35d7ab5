package org.wavewright.solver.comb.internal.adapter;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.result.Result;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.References;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.waves.EndlessComb;
import org.wavewright.solver.comb.internal.waves.FiniteComb;
import org.wavewright.solver.comb.internal.waves.PassBand;
import org.wavewright.solver.comb.internal.waves.TerminatedComb;

/**
 * Solves a finite comb between its terminations.
 *
 * @param frequencies in hertz, ascending; none for a sweep over the pass band and a little beyond
 */
record ResponseRun(CombInput input, double tolerance, double[] frequencies, References references, NetworkViews views)
        implements Computation {
    private static final int USUAL_POINTS = 401;
    private static final int POINTS_FOR_EDGES = 200;

    /** Frequencies times the cube of the fingers that take about a second. */
    private static final double QUICK_WORK = 4e8;

    /** A band that ripples by more than this, in dB, is worth a word on the terminations. */
    private static final double MISMATCH = 6;

    /** Frequencies over the band of the endless comb and a quarter of it on each side. */
    static double[] around(SolvedComb comb) {
        DoubleSummaryStatistics band = comb.band();
        double margin = Math.min(band.getMin() / 2, Math.max((band.getMax() - band.getMin()) / 4, band.getMax() / 100));
        double span = band.getMax() - band.getMin() + 2 * margin;
        return IntStream.range(0, USUAL_POINTS)
                .mapToDouble(i -> band.getMin() - margin + span * i / (USUAL_POINTS - 1))
                .toArray();
    }

    @Override
    public boolean isQuick() {
        double work = Math.max(USUAL_POINTS, frequencies.length)
                * Math.pow(Math.max(20, input.count().orElseThrow()), 3);
        return work <= QUICK_WORK && SolvedComb.isQuick(input, tolerance);
    }

    @Override
    public Optional<String> costNotice() {
        int points = frequencies.length > 0 ? frequencies.length : USUAL_POINTS;
        return CombCost.notice(input, tolerance, input.count().orElseThrow(), points + POINTS_FOR_EDGES);
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the comb", 10);
        SolvedComb comb = SolvedComb.of(input, tolerance, progress.split(3));
        FingerMatrices matrices = comb.matrices(input.count().orElseThrow(), progress.split(1));
        var finite = new FiniteComb(matrices, comb.endless().fingers());
        double[] points = frequencies.length > 0 ? frequencies : around(comb);
        TerminatedComb terminated = new TerminatedComb(
                finite, frequency -> references.at(frequency, 0), frequency -> references.at(frequency, 1));
        Result.Builder result = Result.builder(comb.errorEstimate(finite, matrices.size(), progress.newChild(0)))
                .warnings(comb.warnings(points[points.length - 1]))
                .omissions(input.omissions());
        addResponse(result, terminated, points, progress.split(4));
        PassBand.of(terminated, comb.endless(), matrices.size(), progress.split(1))
                .ifPresentOrElse(
                        band -> addBand(result, band, terminated, comb.endless()),
                        () -> result.warning("No band edges were found near the band of the endless comb: between these"
                                + " terminations S21 is either below -100 dB there, or does not fall by 3 dB."));
        new DispersionReport(comb).addTo(result, DispersionReport.usualPhases(), progress.split(1));
        return result.table(CapacitanceTable.of(matrices)).build();
    }

    private void addResponse(Result.Builder result, TerminatedComb comb, double[] points, SubMonitor progress) {
        progress.setWorkRemaining(points.length);
        NetworkBuilder network = Network.builder(points, 2).references(references);
        double[] delays = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            progress.split(1).checkCanceled();
            TerminatedComb.Response response = comb.at(points[i]);
            network.s(i, 0, 0, response.s11())
                    .s(i, 1, 0, response.s21())
                    .s(i, 0, 1, response.s21())
                    .s(i, 1, 1, response.s22());
            delays[i] = response.delay().orElse(Double.NaN);
        }
        views.addTo(result, network.build(), delays, references);
    }

    private void addBand(Result.Builder result, PassBand band, TerminatedComb comb, EndlessComb endless) {
        TerminatedComb.Response centre = comb.at(band.centre());
        double gain = 20 * Math.log10(centre.s21().abs());
        result.figure("lower_edge_hz", "Lower 3 dB edge", band.lower(), "Hz")
                .figure("upper_edge_hz", "Upper 3 dB edge", band.upper(), "Hz")
                .figure("centre_s21_db", "S21 midway between the edges", gain, "dB");
        centre.delay()
                .ifPresent(delay -> result.figure("centre_delay_s", "Delay midway between the edges", delay, "s"));
        if ((endless.frequency(0) - band.centre()) * (endless.frequency(Math.PI) - band.centre()) < 0) {
            double phase =
                    new BrentSolver(1e-9).solve(200, step -> endless.frequency(step) - band.centre(), 0, Math.PI);
            double delay = input.count().orElseThrow() * Math.abs(endless.signedDelay(phase));
            result.figure("matched_delay_s", "The same without reflections", delay, "s");
        }
        if (gain < band.peak() - MISMATCH) {
            result.warning("Midway between the edges S21 is " + Notation.number(band.peak() - gain, 2)
                    + " dB below its peak: the terminations do not match the comb, and its delay ripples too.");
        }
    }
}
