package org.wavewright.core.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** A unit in which people read a loss per length. Results, and the files that programs read, stay in dB/m. */
public enum LossUnit {
    PER_METRE("m", 1),
    PER_CENTIMETRE("cm", 0.01),
    PER_INCH("inch", 0.0254);

    private static final String SI = "dB/m";

    private final String length;
    private final double metres;

    LossUnit(String length, double metres) {
        this.length = length;
        this.metres = metres;
    }

    /** Reads "dB/inch", "dB/in" or "inch", in any letter case. */
    public static Optional<LossUnit> find(String typed) {
        String word = typed.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^db */ *", "")
                .replaceFirst("^in$", "inch");
        return Stream.of(values()).filter(unit -> unit.length.equals(word)).findFirst();
    }

    /** Whether the choice of a unit makes a difference to a result. */
    public static boolean bearsOn(Result result) {
        return result.tables().stream().anyMatch(LossUnit::hasLoss)
                || result.figures().stream().anyMatch(figure -> figure.unit().equals(SI))
                || result.plots().stream().anyMatch(LossUnit::hasLoss);
    }

    public String symbol() {
        return "dB/" + length;
    }

    /** A result to show. Its tables and figures keep their names, by which goals and scripts know them. */
    public Result shown(Result result) {
        if (this == PER_METRE) {
            return result;
        }
        Result.Builder shown = result.toBuilder();
        result.tables().forEach(table -> shown.table(shown(table)));
        result.figures().forEach(figure -> shown.figure(shown(figure)));
        result.plots().forEach(plot -> shown.plot(shown(plot)));
        return shown.build();
    }

    public Figure shown(Figure figure) {
        return figure.unit().equals(SI)
                ? new Figure(figure.name(), figure.title(), figure.value() * metres, symbol())
                : figure;
    }

    public Table shown(Table table) {
        return converted(table, UnaryOperator.identity());
    }

    public Plot shown(Plot plot) {
        if (this == PER_METRE || !hasLoss(plot)) {
            return plot;
        } else if (plot instanceof MapPlot map) {
            return shown(map);
        }
        var lines = (LinePlot) plot;
        return new LinePlot(
                lines.name(),
                lines.title(),
                shown(lines.x()),
                shown(lines.y()),
                lines.traces().stream().map(this::shown).toList(),
                lines.bands().stream()
                        .map(band -> shown(band, band.onX() ? lines.x() : lines.y()))
                        .toList());
    }

    private MapPlot shown(MapPlot map) {
        double[][] values = Stream.of(map.values())
                .map(row -> DoubleStream.of(row).map(value -> value * metres).toArray())
                .toArray(double[][]::new);
        return new MapPlot(
                map.name(),
                map.title(),
                map.x(),
                map.y(),
                shown(map.colour()),
                map.xs(),
                map.ys(),
                values,
                map.outlines(),
                map.arrows());
    }

    /** The points of a plot can be exported under their columns' names, so those change with the unit. */
    private Trace shown(Trace trace) {
        UnaryOperator<String> renaming = name -> name.replaceFirst("_db_per_m$", "_db_per_" + length);
        UnaryOperator<String> named =
                name -> trace.table().column(name).unit().equals(SI) ? renaming.apply(name) : name;
        return new Trace(
                converted(trace.table(), renaming),
                named.apply(trace.x()),
                named.apply(trace.y()),
                trace.label(),
                trace.groupBy().stream().map(named).toList(),
                trace.style());
    }

    private Axis shown(Axis axis) {
        return axis.unit().equals(SI)
                ? new Axis(axis.title(), symbol(), axis.logarithmic(), scaled(axis.min()), scaled(axis.max()))
                : axis;
    }

    private LinePlot.Band shown(LinePlot.Band band, Axis on) {
        return on.unit().equals(SI)
                ? new LinePlot.Band(band.label(), band.onX(), band.from() * metres, band.to() * metres)
                : band;
    }

    private OptionalDouble scaled(OptionalDouble end) {
        return end.isPresent() ? OptionalDouble.of(end.getAsDouble() * metres) : end;
    }

    private Table converted(Table table, UnaryOperator<String> renaming) {
        if (this == PER_METRE || !hasLoss(table)) {
            return table;
        }
        List<Column> columns = table.columns();
        Table.Builder shown = Table.builder(
                table.name(),
                table.title(),
                columns.stream()
                        .map(column -> column.unit().equals(SI)
                                ? new Column(
                                        renaming.apply(column.name()),
                                        column.title(),
                                        symbol(),
                                        column.type(),
                                        column.key())
                                : column)
                        .toList());
        for (int row = 0; row < table.rowCount(); row++) {
            @Nullable Object[] cells = table.row(row);
            for (int i = 0; i < cells.length; i++) {
                if (columns.get(i).unit().equals(SI) && cells[i] instanceof Double loss) {
                    cells[i] = loss * metres;
                }
            }
            shown.row(cells);
        }
        return shown.build();
    }

    private static boolean hasLoss(Table table) {
        return table.columns().stream().anyMatch(column -> column.unit().equals(SI));
    }

    private static boolean hasLoss(Plot plot) {
        return plot instanceof LinePlot lines
                        && (lines.x().unit().equals(SI) || lines.y().unit().equals(SI))
                || plot instanceof MapPlot map && map.colour().unit().equals(SI);
    }
}
