package org.wavewright.studies;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Solvers;
import org.wavewright.model.Analysis;
import org.wavewright.model.Study;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.ProcessCost;

/** A sweep of the meander example: the gain from a second core, its overhead, and its memory. */
public final class StudyBenchmark {
    private static final int POINTS = 1000;
    private static final int ROUNDS = 8;

    private StudyBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Studies");
        Values values = Solve.example("meander.wws");
        Study study = values.design().getStudies().get(0);
        study.getVariations().get(0).setPoints(Integer.toString(POINTS));
        Batch batch = Batch.of(study, values);

        // In turns, so that a change in the machine's speed falls on all three alike.
        var bare = new ArrayList<Double>();
        var one = new ArrayList<Double>();
        var two = new ArrayList<Double>();
        List<Computation> prepared = new ArrayList<>(prepared(study.getAnalysis(), values));
        for (int round = 0; round < ROUNDS; round++) {
            bare.add(seconds(() -> prepared.stream()
                    .mapToInt(
                            work -> work.run(new NullProgressMonitor()).tables().size())
                    .sum()));
            one.add(seconds(() -> sweep(batch, 1)));
            two.add(seconds(() -> sweep(batch, 2)));
        }
        // Other work on the machine only ever adds time, and more of it than the overhead that is sought.
        double alone = Collections.min(bare);
        double serial = Collections.min(one);
        double parallel = Collections.min(two);
        figures.value("1,000 meander points by the bare solver, its input already read; best of " + ROUNDS, alone, "s");
        figures.value("The same as a sweep on one core", serial, "s");
        figures.value("The same on two cores", parallel, "s");
        figures.atMost("Overhead of the sweep", 100 * (serial / alone - 1), 5, "%");
        figures.atLeast("Gain from the second core", serial / parallel, 1.7, "×");

        prepared.clear();
        double small = liveMegabytes(study, values, POINTS);
        figures.value("Live heap at the last of 1,000 points", small, "MB");
        figures.atMost("The same at the last of 10,000", liveMegabytes(study, values, 10 * POINTS), 1.1 * small, "MB");
        figures.value("Peak memory of the process `sweep --format csv`, 1,000 points", peakMegabytes(POINTS), "MB");
        figures.value("The same for 10,000 points", peakMegabytes(10 * POINTS), "MB");
    }

    private static List<Computation> prepared(Analysis analysis, Values values) {
        return IntStream.range(0, POINTS)
                .mapToObj(i -> Map.of("w", (0.5 + 1.5 * i / (POINTS - 1)) + " mm"))
                .map(width -> Solvers.of(analysis).prepare(analysis, Values.of(values.design(), width)))
                .toList();
    }

    private static List<String> sweep(Batch batch, int threads) throws IOException {
        return batch.stream(
                new Batch.Execution(Shard.WHOLE, threads, Optional.empty()),
                onRows(() -> {}),
                new NullProgressMonitor());
    }

    private static double seconds(Callable<?> task) throws Exception {
        long start = System.nanoTime();
        task.call();
        return 1e-9 * (System.nanoTime() - start);
    }

    private static double liveMegabytes(Study study, Values values, int points) throws IOException {
        study.getVariations().get(0).setPoints(Integer.toString(points));
        long[] live = {0};
        var seen = new AtomicInteger();
        Batch.of(study, values).stream(
                Batch.Execution.standard(),
                onRows(() -> {
                    if (seen.incrementAndGet() == points) {
                        System.gc();
                        live[0] = ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed();
                    }
                }),
                new NullProgressMonitor());
        return live[0] / 1e6;
    }

    private static Batch.Listener onRows(Runnable action) {
        return new Batch.Listener() {
            @Override
            public void rows(Table rows) {
                action.run();
            }

            @Override
            public void notice(String message) {
                throw new IllegalStateException(message);
            }
        };
    }

    private static double peakMegabytes(int points) throws IOException, InterruptedException {
        List<String> command = List.of(
                Path.of(System.getProperty("wavewright.home"), "wavewright").toString(),
                "sweep",
                Checkout.example("meander.wws").toString(),
                "--vary=w=0.5 mm:2 mm:" + points,
                "--format=csv");
        return ProcessCost.of(1, command).peakBytes() / 1e6;
    }
}
