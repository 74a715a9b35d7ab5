package org.wavewright.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/**
 * What a study keeps of one point.
 *
 * @param index its place in the whole study
 * @param at the values of the varied parameters
 * @param solution nothing if the point failed
 * @param messages its warnings, or why it failed
 */
record Sample(int index, double[] at, Optional<Solution> solution, List<String> messages) {
    /**
     * @param plots how the solver plots the table
     * @param modeTables the other tables that tell its modes apart
     */
    record Solution(
            Table table,
            List<Figure> figures,
            ErrorEstimate error,
            List<Hint> plots,
            List<String> omissions,
            List<Table> modeTables) {
        static Solution of(Result result, Table table, List<Figure> figures) {
            return new Solution(
                    table,
                    figures,
                    result.errorEstimate(),
                    Hint.allOf(result, table),
                    result.omissions(),
                    ModeList.describing(table, result));
        }
    }

    static Sample failed(int index, double[] at, String reason) {
        return new Sample(index, at, Optional.empty(), List.of(reason));
    }

    /**
     * A line plot without its data.
     *
     * @param where which rows it shows, as a {@link RowFilter} reads it
     */
    record Hint(
            String name,
            String title,
            String x,
            String y,
            List<String> groupBy,
            String where,
            boolean logarithmicX,
            boolean logarithmicY) {
        /** The plots of a result that can be drawn from this table. */
        static List<Hint> allOf(Result result, Table table) {
            var hints = new ArrayList<Hint>();
            List<String> columns = table.columnNames();
            for (Plot plot : result.plots()) {
                if (plot instanceof LinePlot lines && !lines.traces().isEmpty()) {
                    Trace trace = lines.traces().get(0);
                    if (columns.contains(trace.x())
                            && columns.contains(trace.y())
                            && columns.containsAll(trace.groupBy())) {
                        hints.add(new Hint(
                                plot.name(),
                                plot.title(),
                                trace.x(),
                                trace.y(),
                                trace.groupBy(),
                                rowsOf(trace, table),
                                lines.x().logarithmic(),
                                lines.y().logarithmic()));
                    }
                }
            }
            return hints;
        }

        /** A solver may plot one branch or mode of its table alone. */
        private static String rowsOf(Trace trace, Table table) {
            var conditions = new StringJoiner(",");
            Table drawn = trace.table();
            for (Column column : table.columns()) {
                if (column.key() && drawn.has(column.name()) && !trace.groupBy().contains(column.name())) {
                    int index = drawn.indexOf(column.name());
                    String first = drawn.rowCount() == 0 ? "" : drawn.text(0, index);
                    if (!first.isBlank()
                            && IntStream.range(1, drawn.rowCount())
                                    .allMatch(row -> drawn.text(row, index).equals(first))) {
                        conditions.add(column.name() + "=" + first);
                    }
                }
            }
            return conditions.toString();
        }
    }
}
