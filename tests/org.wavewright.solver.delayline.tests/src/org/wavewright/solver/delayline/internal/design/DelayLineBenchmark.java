package org.wavewright.solver.delayline.internal.design;

import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineProvider;
import org.wavewright.model.Analysis;
import org.wavewright.model.DelayLine;
import org.wavewright.model.values.Values;
import org.wavewright.solver.delayline.internal.wave.FiniteLine;
import org.wavewright.solver.delayline.internal.wave.SectionedLine;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Stopwatch;

/** The endless line's roots beside the finite line's linear system, which is the other way to the same wave. */
public final class DelayLineBenchmark {
    private DelayLineBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Delay line");
        Values example = Solve.example("delay_line.wws");
        Analysis analysis = example.design().getAnalyses().get(0);
        var monitor = new NullProgressMonitor();
        figures.time(
                "delay_line.wws, 80 frequencies with plots, warm",
                Stopwatch.STANDARD
                        .time(() ->
                                new DelayLineSolver().prepare(analysis, example).run(monitor))
                        .wall(),
                0.1);
        LineInput input =
                LineInput.read((DelayLine) example.design().getStructures().get(0), example);
        SectionedLine line =
                ResolvedLine.of(input, LineProvider.DEFAULT_TOLERANCE, monitor).line();
        double[] frequencies =
                IntStream.rangeClosed(1, 80).mapToDouble(i -> i * 1e8).toArray();
        figures.time(
                "The same frequencies on 48 conductors as a block",
                Stopwatch.STANDARD
                        .time(() -> FiniteLine.of(line, 48).network(frequencies, () -> {}))
                        .wall());
        Values fifty = Solve.regression("fifty_sections.wws");
        figures.time(
                "50 sections, 100 frequencies with plots",
                Stopwatch.STANDARD.time(() -> Solve.first(fifty)).wall(),
                1);
        Values most = Solve.design(DelayLineDesignTest.ofSections(500));
        figures.time(
                "500 sections, the same",
                Stopwatch.STANDARD.time(() -> Solve.first(most)).wall());
        LineInput longest =
                LineInput.read((DelayLine) most.design().getStructures().get(0), most);
        SectionedLine cut = ResolvedLine.of(longest, LineProvider.DEFAULT_TOLERANCE, monitor)
                .line();
        figures.time(
                "500 sections, 80 frequencies on 48 conductors as a block",
                Stopwatch.STANDARD
                        .time(() -> FiniteLine.of(cut, 48).network(frequencies, () -> {}))
                        .wall());
    }
}
