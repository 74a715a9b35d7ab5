package org.wavewright.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.Task;
import org.wavewright.core.store.Store;
import org.wavewright.model.Study;
import org.wavewright.model.ToleranceStudy;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** A sweep or a tolerance study: many independent points, solved on all cores and passed on in order. */
public final class Batch implements Task {
    /** The name of the table that gives the spread of a tolerance study. */
    public static final String STATISTICS = "statistics";

    /** The name of the table in which each mode keeps its number through crossings. */
    public static final String TRACKED_MODES = "tracked_modes";

    /** The names of the tables that sum up a study, as opposed to those of its analysis. */
    public static final Set<String> SUMMARY_TABLES =
            Set.of(Observations.FIGURES, STATISTICS, Sensitivities.TABLE, TRACKED_MODES);

    /** Points in flight for each thread: enough to hide a slow one, and few enough to keep memory flat. */
    private static final int LOOK_AHEAD = 8;

    /** So many points, from the first to the last, are asked what they will cost. */
    private static final int POINTS_COSTED = 9;

    /**
     * How to run.
     *
     * @param folder where finished points are kept, and found again after an interruption
     */
    public record Execution(Shard shard, int threads, Optional<Path> folder) {
        /** All points on all cores, with nothing kept. */
        public static Execution standard() {
            return new Execution(Shard.WHOLE, Runtime.getRuntime().availableProcessors(), Optional.empty());
        }
    }

    /** Receives the points in order, as they finish. */
    public interface Listener {
        /** The rows of one point, with a column for each varied parameter first. */
        void rows(Table rows) throws IOException;

        /** A point that failed, or other news. */
        void notice(String message);

        /** What the study will cost, if it will be long, or how to read its rows. */
        default void note(String message) {}
    }

    private final Trial trial;
    private final Sampling sampling;
    private final Optional<Merge> merge;

    private Batch(Trial trial, Sampling sampling, Optional<Merge> merge) {
        this.trial = trial;
        this.sampling = sampling;
        this.merge = merge;
    }

    /** @throws DesignException if the input is wrong or the study too large */
    public static Batch of(Study study, Values values) {
        var trial = new Trial(study, values);
        return new Batch(
                trial,
                study instanceof ToleranceStudy tolerance
                        ? new MonteCarlo(tolerance, values, trial)
                        : new Grid(study, values, trial),
                Optional.empty());
    }

    /** The same study, with its points taken from the shards that solved them. */
    Batch from(Merge shards) {
        return new Batch(trial, sampling, Optional.of(shards));
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    @Override
    public Optional<String> costNotice() {
        return costNotice(share(Shard.WHOLE).toArray(), Execution.standard().threads());
    }

    /**
     * Checks all that can be checked in a second or so, and returns the number of points. Names of tables and limits can
     * be checked only beside a result, and so only if the solver is quick.
     *
     * @throws DesignException if the study could not run
     */
    public int check(Shard shard, IProgressMonitor monitor) {
        requirePoints(shard);
        if (trial.isQuick(List.of(trial.nominal()))) {
            sampling.begin(monitor);
            try {
                trial.tablesOf(trial.solve(trial.nominal(), monitor).result());
            } catch (NoSolutionException otherPointsMayHaveOne) {
                // A point that fails does not stop a study.
            }
        }
        return sampling.size();
    }

    @Override
    public Outcome run(IProgressMonitor monitor) {
        var silent = new Listener() {
            @Override
            public void rows(Table rows) {
                // The outcome holds them.
            }

            @Override
            public void notice(String message) {
                // Likewise, as its warnings.
            }
        };
        try {
            return run(Execution.standard(), silent, monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Solves the points and sums them up. The outcome holds as many rows as fit in a fixed amount of memory. */
    public Outcome run(Execution execution, Listener listener, IProgressMonitor monitor) throws IOException {
        long start = System.nanoTime();
        SubMonitor progress = SubMonitor.convert(monitor, trial.name(), 100);
        var observed = new Observations(trial, sampling);
        Result.Builder result =
                tally(execution, listener, observed::add, progress.split(98)).begin();
        observed.addTablesTo(result);
        if (execution.shard().count() == 1) {
            try (var workers = new Workers(execution.threads(), progress.split(2))) {
                sampling.sumUp(observed, result, workers);
            }
        }
        return trial.outcome(result.build(), start, Map.of());
    }

    /** Solves the points and keeps none, so that memory does not grow with their number. Returns the warnings. */
    public List<String> stream(Execution execution, Listener listener, IProgressMonitor monitor) throws IOException {
        Tally tally = tally(execution, listener, (sample, rows) -> {}, monitor);
        if (tally.hasRankedModes() && execution.shard().count() == 1) {
            listener.note("the column 'mode' is the rank at each point; '--table " + TRACKED_MODES
                    + "' follows each mode through crossings");
        }
        return tally.warnings();
    }

    private Tally tally(
            Execution execution, Listener listener, BiConsumer<Sample, Table> keeper, IProgressMonitor monitor)
            throws IOException {
        Shard shard = execution.shard();
        requirePoints(shard);
        SubMonitor progress = SubMonitor.convert(monitor, trial.name(), shard.share(sampling.size()));
        var tally = new Tally(trial, listener, keeper);
        try (Journal journal = journal(execution, listener);
                var workers = new Workers(execution.threads(), progress)) {
            int toSolve = announce(execution, journal, listener);
            sampling.begin(workers.monitor());
            var forecast = new Forecast(toSolve, execution.threads(), System::nanoTime);
            var inFlight = new ArrayDeque<Supplier<Sample>>();
            var indices = share(shard).iterator();
            while (indices.hasNext() || !inFlight.isEmpty()) {
                while (indices.hasNext() && inFlight.size() < LOOK_AHEAD * execution.threads()) {
                    inFlight.add(start(indices.nextInt(), journal, tally, workers));
                }
                Sample sample = inFlight.remove().get();
                tally.add(sample);
                if (!isDone(sample.index(), journal)) {
                    forecast.pointDone().ifPresent(time -> listener.note(trial.name() + " will take " + time));
                }
                progress.split(1).done();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return tally.finish();
    }

    private void requirePoints(Shard shard) {
        if (shard.share(sampling.size()) == 0) {
            throw trial.fault("it has only " + sampling.size() + " points, so shard " + shard.number() + "/"
                    + shard.count() + " has none");
        }
    }

    private IntStream share(Shard shard) {
        return IntStream.iterate(shard.number() - 1, i -> i < sampling.size(), i -> i + shard.count());
    }

    /** A point that failed is tried again, since the cause may have been the machine. A merge solves nothing. */
    private boolean isDone(int index, Journal journal) {
        return merge.isPresent() || journal.isSolved(index);
    }

    /** Says what is left to do, and returns the number of those points. */
    private int announce(Execution execution, Journal journal, Listener listener) {
        int[] left = share(execution.shard())
                .filter(index -> !isDone(index, journal))
                .toArray();
        int all = execution.shard().share(sampling.size());
        long failed = Arrays.stream(left).filter(journal::has).count();
        if (merge.isEmpty() && (left.length < all || failed > 0)) {
            listener.notice("resuming: " + (all - left.length) + " of " + all + " points are already done"
                    + (failed == 0 ? "" : "; trying again the " + failed + " that failed"));
        }
        costNotice(left, execution.threads()).ifPresent(listener::note);
        return left.length;
    }

    private Optional<String> costNotice(int[] indices, int threads) {
        int count = Math.min(POINTS_COSTED, indices.length);
        List<double[]> points = IntStream.range(0, count)
                .mapToObj(i -> sampling.point(indices[i * (indices.length - 1) / Math.max(1, count - 1)]))
                .toList();
        boolean many = indices.length > 10 * threads;
        return trial.costNotice(points)
                .or(() ->
                        many && !trial.isQuick(points) ? Optional.of("each may take over a second") : Optional.empty())
                .map(cost -> trial.name() + " will solve " + indices.length
                        + (indices.length == 1 ? " point" : " points, up to " + threads + " at a time") + "; " + cost);
    }

    private Journal journal(Execution execution, Listener listener) throws IOException {
        if (merge.isPresent()) {
            return merge.get().completeJournal(sampling.size());
        } else if (execution.folder().isEmpty()) {
            return Journal.none();
        }
        Path folder = execution.folder().get();
        String fingerprint = trial.snapshot().fingerprint(trial.solver());
        String design = trial.snapshot().portableText();
        if (Journal.isSuperseding(folder, fingerprint, design)) {
            listener.note("the points in " + folder
                    + " came from another version of the solver or of an input file, and are solved anew");
        }
        Journal.keepDesign(folder, fingerprint, design);
        return Journal.resume(folder, fingerprint, sampling.size(), execution.shard());
    }

    private Supplier<Sample> start(int index, Journal journal, Tally tally, Workers workers) {
        double[] at = sampling.point(index);
        return workers.start(
                () -> isDone(index, journal)
                        ? journal.sample(index, at)
                        : journal.append(solve(index, at, tally, workers.monitor())),
                reason -> {
                    Store.doNotKeep();
                    tally.noteCause(new NoSolutionException(reason));
                    return journal.append(Sample.failed(index, at, reason));
                });
    }

    private Sample solve(int index, double[] at, Tally tally, IProgressMonitor monitor) {
        Result result;
        try {
            result = trial.solve(at, monitor).result();
        } catch (DesignException | NoSolutionException e) {
            if (Workers.isOutOfMemory(e)) {
                throw e;
            }
            tally.noteCause(e);
            return Sample.failed(index, at, String.valueOf(e.getMessage()));
        }
        var solution = Sample.Solution.of(result, trial.tablesOf(result).get(0), sampling.figuresOf(result));
        return new Sample(index, at, Optional.of(solution), result.warnings());
    }
}
