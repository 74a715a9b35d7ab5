package org.wavewright.core.run;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.Scale;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;

/** Plots a logarithmic sweep on a logarithmic axis, whichever solver made the plots and whichever way up they are. */
final class SweptAxes {
    private static final double SAME = 1e-9;

    /** Ascending, in SI; none unless the sweep is logarithmic and positive. */
    private final double[] points;

    SweptAxes(Analysis analysis, Values values) {
        Sweep sweep = analysis.getSweep();
        double[] all = sweep != null && sweep.getScale() == Scale.LOGARITHMIC ? pointsOf(sweep, values) : new double[0];
        Arrays.sort(all);
        points = all.length > 1 && all[0] > 0 ? all : new double[0];
    }

    Result applyTo(Result result) {
        if (points.length == 0) {
            return result;
        }
        var swept = new HashSet<String>();
        for (Table table : result.tables()) {
            table.columnNames().stream()
                    .filter(column -> isSwept(table, column))
                    .forEach(swept::add);
        }
        Result.Builder changed = result.toBuilder();
        for (Plot plot : result.plots()) {
            if (plot instanceof LinePlot lines && !lines.traces().isEmpty()) {
                Trace first = lines.traces().get(0);
                if (shows(first.table(), first.x(), swept)) {
                    changed.plot(lines.withX(lines.x().asLogarithmic()));
                } else if (shows(first.table(), first.y(), swept)) {
                    changed.plot(lines.withY(lines.y().asLogarithmic()));
                }
            }
        }
        return changed.build();
    }

    /** A plot may have finer points than the tables, and then only the name tells. */
    private boolean shows(Table table, String column, Set<String> swept) {
        return swept.contains(column) && numbers(table, column).allMatch(value -> value >= 0) || isSwept(table, column);
    }

    private boolean isSwept(Table table, String name) {
        Column column = table.column(name);
        if (column.type() != Column.Type.NUMBER) {
            return false;
        }
        double toSi = "deg".equals(column.unit()) ? Math.PI / 180 : 1;
        return numbers(table, name).allMatch(value -> isPoint(value * toSi))
                && numbers(table, name).distinct().limit(2).count() == 2;
    }

    private boolean isPoint(double value) {
        int found = Arrays.binarySearch(points, value * (1 - SAME));
        int next = found >= 0 ? found : -found - 1;
        return next < points.length && points[next] <= value * (1 + SAME);
    }

    private static DoubleStream numbers(Table table, String name) {
        int column = table.indexOf(name);
        return IntStream.range(0, table.rowCount())
                .filter(row -> !table.isEmpty(row, column))
                .mapToDouble(row -> table.number(row, column));
    }

    private static double[] pointsOf(Sweep sweep, Values values) {
        try {
            return values.has(sweep, Literals.RANGE__VALUES)
                    ? values.list(sweep, Literals.RANGE__VALUES).stream()
                            .mapToDouble(Quantity::value)
                            .toArray()
                    : values.points(
                            sweep, values.quantity(sweep, Literals.RANGE__TO).dimension());
        } catch (DesignException unused) {
            // The solver has accepted the analysis, so it does not read this sweep.
            return new double[0];
        }
    }
}
