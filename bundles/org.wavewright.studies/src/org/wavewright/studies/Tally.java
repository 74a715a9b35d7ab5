package org.wavewright.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;

/** Takes the samples of a study in order, passes their rows on, and keeps count of failures, warnings and errors. */
final class Tally {
    private static final int MOST_MESSAGES = 10;

    private final Trial trial;
    private final Batch.Listener listener;
    private final BiConsumer<Sample, Table> keeper;
    private String firstFailure = "";
    private final Map<String, String> firstWarnings = new LinkedHashMap<>();
    private final Map<String, Integer> warningCounts = new HashMap<>();
    private final Set<String> omissions = new LinkedHashSet<>();
    private boolean rankedModes;
    private List<String> columnNames = List.of();
    private List<Column> columns = List.of();
    private ErrorEstimate worstError = ErrorEstimate.of(0, "");
    private int solved;
    private int failed;
    private int unlisted;
    private volatile boolean solverFailed;

    Tally(Trial trial, Batch.Listener listener, BiConsumer<Sample, Table> keeper) {
        this.trial = trial;
        this.listener = listener;
        this.keeper = keeper;
    }

    /** May be called from any thread. */
    void noteCause(RuntimeException cause) {
        if (!(cause instanceof DesignException)) {
            solverFailed = true;
        }
    }

    void add(Sample sample) throws IOException {
        if (sample.solution().isEmpty()) {
            fail(sample, sample.messages().get(0));
            return;
        }
        Sample.Solution solution = sample.solution().get();
        if (solved == 0) {
            columnNames = solution.table().columnNames();
            columns = trial.withParameters(solution.table().columns());
        } else if (!columnNames.equals(solution.table().columnNames())) {
            fail(sample, "its table has other columns than that of the first point");
            return;
        }
        double error = solution.error().relative().orElse(Double.POSITIVE_INFINITY);
        if (solved++ == 0 || error > worstError.relative().orElse(Double.POSITIVE_INFINITY)) {
            worstError = solution.error();
        }
        sample.messages().forEach(warning -> warn(sample, warning));
        omissions.addAll(solution.omissions());
        rankedModes = rankedModes || ModeList.ranksSeveral(solution.table());
        Table rows = rowsOf(sample, solution.table());
        listener.rows(rows);
        keeper.accept(sample, rows);
    }

    /** @throws RuntimeException the kind that a single run would throw, if no point was solved */
    Tally finish() {
        if (solved == 0) {
            String message = "no point could be solved; " + firstFailure;
            throw solverFailed ? new NoSolutionException(trial.name() + ": " + message) : trial.fault(message);
        }
        return this;
    }

    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (failed > 0) {
            warnings.add(failed + " of " + (failed + solved) + " points failed and have no rows; the first was "
                    + firstFailure);
        }
        firstWarnings.forEach((kind, first) -> {
            int more = warningCounts.getOrDefault(kind, 1) - 1;
            warnings.add(first + (more == 0 ? "" : " (and likewise at " + more + " more)"));
        });
        if (unlisted > 0) {
            warnings.add(unlisted + " more warnings of other kinds are not listed");
        }
        return warnings;
    }

    /** Whether some point has several modes that are numbered by rank. */
    boolean hasRankedModes() {
        return rankedModes;
    }

    /** Starts the result of the study. */
    Result.Builder begin() {
        return Result.builder(
                        new ErrorEstimate(worstError.relative(), "the worst of all points; " + worstError.basis()))
                .warnings(warnings())
                .omissions(omissions)
                .figure("points", "Points solved", solved, "");
    }

    private void fail(Sample sample, String reason) {
        String message = "at " + trial.describe(sample.at()) + ": " + reason;
        if (failed++ == 0) {
            firstFailure = message;
        }
        listener.notice("failed " + message);
    }

    /** Warnings that differ only in their numbers count as one. */
    private void warn(Sample sample, String warning) {
        String kind = warning.replaceAll("[\\d.e+-]*\\d", "");
        if (firstWarnings.size() < MOST_MESSAGES || firstWarnings.containsKey(kind)) {
            firstWarnings.computeIfAbsent(kind, first -> "at " + trial.describe(sample.at()) + ": " + warning);
            warningCounts.merge(kind, 1, Integer::sum);
        } else {
            unlisted++;
        }
    }

    private Table rowsOf(Sample sample, Table table) {
        return addRows(sample.at(), table, Table.builder(table.name(), table.title(), columns))
                .build();
    }

    /** Adds the rows of a point, each after the values of the varied parameters. */
    static Table.Builder addRows(double[] at, Table table, Table.Builder rows) {
        @Nullable
        Object[] cells = new @Nullable Object[at.length + table.columns().size()];
        for (int i = 0; i < at.length; i++) {
            cells[i] = at[i];
        }
        for (int row = 0; row < table.rowCount(); row++) {
            System.arraycopy(
                    table.row(row), 0, cells, at.length, table.columns().size());
            rows.row(cells);
        }
        return rows;
    }
}
