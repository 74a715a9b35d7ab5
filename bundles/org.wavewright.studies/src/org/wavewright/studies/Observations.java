package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** What is kept of a study's points for its summary and plots. The memory that it takes is bounded. */
final class Observations {
    static final String FIGURES = "key_figures";

    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_VALUES = 8_000_000;
    private static final int MOST_MODES = 100_000;
    private static final int FAMILY_SIZE = 6;

    /** @param values NaN where a point has no such value */
    private record Series(Observable observable, double[] values) {}

    private final Trial trial;
    private final Sampling sampling;
    private final Map<Observable, Series> series = new LinkedHashMap<>();
    private final SortedMap<Integer, ModeList> modes = new TreeMap<>();
    private final List<Sample> family = new ArrayList<>();
    private final BitSet solved = new BitSet();
    private Optional<Table.Builder> kept = Optional.empty();
    private long rowsKept;
    private long rowsSeen;
    private long modesSeen;
    private boolean ranked;
    private boolean valuesDropped;

    Observations(Trial trial, Sampling sampling) {
        this.trial = trial;
        this.sampling = sampling;
    }

    void add(Sample sample, Table rows) {
        Sample.Solution solution = sample.solution().orElseThrow();
        solved.set(sample.index());
        keep(rows);
        if (family.size() < FAMILY_SIZE
                        && sample.index() >= Math.round(family.size() * (sampling.size() - 1.0) / (FAMILY_SIZE - 1))
                || sampling.size() <= FAMILY_SIZE) {
            family.add(sample);
        }
        // Key figures and limits first, in case there is no room for all.
        add(sample.index(), Observable.of(solution.figures()));
        add(sample.index(), Observable.cellsOf(solution.table()));
        if (ModeList.hasModes(solution.table())) {
            ranked = ranked || ModeList.isRanked(solution.table());
            if (keepsModes()) {
                ModeList list = ModeList.of(solution.table(), solution.modeTables());
                modesSeen += list.modes().size();
                modes.put(sample.index(), list);
            } else {
                modes.clear();
            }
        }
    }

    /** The modes of each solved point, if the solver numbers them by rank and there are not too many to follow. */
    Optional<SortedMap<Integer, ModeList>> rankedModes() {
        return ranked && keepsModes() ? Optional.of(modes) : Optional.empty();
    }

    /** Forgets the cells of the table, and takes those that a source gives for each point instead. */
    void replaceCells(Consumer<BiConsumer<Integer, Map<Observable, Double>>> source) {
        series.keySet().removeIf(observable -> !observable.row().isEmpty());
        source.accept(this::add);
    }

    /** Each observable's value at each point; NaN where it has none. The cells come by column, and then the figures. */
    Map<Observable, double[]> series() {
        List<String> columns = family.get(0).solution().orElseThrow().table().columnNames();
        var all = new LinkedHashMap<Observable, double[]>();
        series.values().stream()
                .sorted(Comparator.comparingInt(each ->
                        each.observable.row().isEmpty() ? columns.size() : columns.indexOf(each.observable.name())))
                .forEach(each -> all.put(each.observable, each.values));
        return all;
    }

    /** A few samples, spread evenly over the study. */
    List<Sample> family() {
        return family;
    }

    /** Adds the rows of all points, and a table of their key figures. */
    void addTablesTo(Result.Builder result) {
        result.table(kept.orElseThrow().build());
        if (rowsKept < rowsSeen) {
            result.warning("only the first " + rowsKept + " of " + rowsSeen
                    + " rows are shown; CSV from the command line has them all");
        }
        if (ranked && !keepsModes()) {
            result.warning("the study is too large for its modes to be followed through crossings; they go by rank");
        }
        if (valuesDropped) {
            result.warning("the study is too large to sum up every quantity; only the first " + series.size() + " are");
        }
        var columns = new LinkedHashMap<String, Column>();
        trial.varied().forEach(varied -> columns.put(varied.name(), varied.column()));
        var figures = new ArrayList<double[]>();
        series().forEach((observable, values) -> {
            if (observable.row().isEmpty() && !columns.containsKey(observable.name())) {
                columns.put(observable.name(), Column.number(observable.name(), observable.title(), observable.unit()));
                figures.add(values);
            }
        });
        Table.Builder table = Table.builder(FIGURES, "Key figures at each point", List.copyOf(columns.values()));
        solved.stream().forEach(index -> {
            var cells = new ArrayList<@Nullable Object>();
            Arrays.stream(sampling.point(index)).forEach(cells::add);
            figures.forEach(values -> cells.add(Double.isNaN(values[index]) ? null : values[index]));
            table.row(cells.toArray());
        });
        result.table(table.build());
    }

    private boolean keepsModes() {
        return modesSeen <= MOST_MODES && rowsKept == rowsSeen;
    }

    private void add(int index, Map<Observable, Double> values) {
        values.forEach((observable, value) -> {
            Series known = series.get(observable);
            if (known == null) {
                if ((series.size() + 1L) * sampling.size() > MOST_VALUES) {
                    valuesDropped = true;
                    return;
                }
                known = new Series(observable, new double[sampling.size()]);
                Arrays.fill(known.values, Double.NaN);
                series.put(observable, known);
            } else if (!known.observable.title().equals(observable.title())) {
                series.put(observable, new Series(known.observable.titledAlso(observable.title()), known.values));
            }
            known.values[index] = value;
        });
    }

    private void keep(Table rows) {
        if (kept.isEmpty()) {
            kept = Optional.of(Table.builder(rows.name(), rows.title(), rows.columns()));
        }
        rowsSeen += rows.rowCount();
        for (int row = 0; row < rows.rowCount() && rowsSeen * rows.columns().size() <= MOST_CELLS; row++) {
            kept.get().row(rows.row(row));
            rowsKept++;
        }
    }
}
