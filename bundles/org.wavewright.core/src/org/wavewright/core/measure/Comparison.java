package org.wavewright.core.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.expression.ExpressionException;

/**
 * Sets measured points beside a result. The deviation is computed minus measured: in per cent of the measured value,
 * but in the column's own unit for decibels, angles and data that reach zero.
 */
public final class Comparison {
    /** The column of the deviations, in the table that {@link #tableName} names. */
    public static final String DEVIATION = "deviation";

    /** The column of the measured values there. */
    public static final String MEASURED = "measured";

    private Comparison() {}

    /** The name of the table that compares a measurement. */
    public static String tableName(MeasuredCurve measurement) {
        return tableName(measurement.name());
    }

    /** The same, from the measurement's name. */
    public static String tableName(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_") + "_deviation";
    }

    /** The result with a table of deviations, their key figures, and the points in every plot of those two columns. */
    public static Result addTo(Result result, MeasuredCurve measurement) {
        Table compared;
        try {
            compared = compare(curveTable(result, measurement), measurement);
        } catch (ExpressionException e) {
            throw measurement.fault(String.valueOf(e.getMessage()));
        }
        Result.Builder extended = result.toBuilder().table(compared).warnings(measurement.notes());
        addFigures(extended, compared, measurement);
        for (Plot plot : result.plots()) {
            if (plot instanceof LinePlot lines) {
                markers(lines, compared, measurement).ifPresent(trace -> extended.plot(lines.plus(List.of(trace))));
            }
        }
        return extended.build();
    }

    /** The table with the most rows among those that have the columns; plots often have finer ones than the result. */
    private static Table curveTable(Result result, MeasuredCurve measurement) {
        var needed = new ArrayList<>(List.of(measurement.x(), measurement.y()));
        needed.addAll(measurement.where().conditions().keySet());
        Table best = Probe.tableWith(result.tables(), needed);
        for (Plot plot : result.plots()) {
            if (plot instanceof LinePlot lines && !lines.traces().isEmpty()) {
                Table drawn = lines.traces().get(0).table();
                if (drawn.columns().equals(best.columns()) && drawn.rowCount() > best.rowCount()) {
                    best = drawn;
                }
            }
        }
        return best;
    }

    private static Table compare(Table table, MeasuredCurve measurement) {
        Column x = table.column(measurement.x());
        Column y = table.column(measurement.y());
        if (x.type() == Column.Type.TEXT || y.type() == Column.Type.TEXT) {
            throw new ExpressionException("x and y must be columns of numbers");
        }
        var curve = new ComputedCurve(table, measurement.where().rows(table), x.name(), y.name());
        boolean wraps = ComputedCurve.isWrappedPhase(y.name());
        boolean relative = !Set.of("dB", "deg", "rad").contains(y.unit())
                && measurement.points().stream().noneMatch(point -> point.y().value() == 0);
        Table.Builder compared = Table.builder(
                tableName(measurement),
                y.title() + " against " + measurement.name(),
                Column.number(x.name(), x.title(), x.unit()).asKey(),
                Column.number(MEASURED, "Measured", y.unit()),
                Column.number("computed", "Computed", y.unit()),
                Column.number(DEVIATION, "Deviation", relative ? "%" : y.unit()));
        for (MeasuredCurve.Point point : measurement.points()) {
            double at = ColumnUnits.convert(point.x(), x.name(), x.unit());
            double measured = ColumnUnits.convert(point.y(), y.name(), y.unit());
            OptionalDouble computed = curve.at(at);
            if (wraps && computed.isPresent()) {
                computed = OptionalDouble.of(measured + Math.IEEEremainder(computed.getAsDouble() - measured, 360));
            }
            double scale = relative ? 100 / Math.abs(measured) : 1;
            compared.row(
                    at,
                    measured,
                    computed,
                    computed.isEmpty() ? computed : OptionalDouble.of((computed.getAsDouble() - measured) * scale));
        }
        return compared.build();
    }

    private static void addFigures(Result.Builder result, Table compared, MeasuredCurve measurement) {
        int column = compared.indexOf(DEVIATION);
        int count = 0;
        double squares = 0;
        double worst = 0;
        for (int row = 0; row < compared.rowCount(); row++) {
            if (!compared.isEmpty(row, column)) {
                double deviation = compared.number(row, column);
                count++;
                squares += deviation * deviation;
                worst = Math.abs(deviation) > Math.abs(worst) ? deviation : worst;
            }
        }
        if (count < compared.rowCount()) {
            result.warning((compared.rowCount() - count) + " of the " + compared.rowCount() + " points of '"
                    + measurement.name() + "' lie outside the computed curve and are not compared");
        }
        if (count > 0) {
            String unit = compared.column(DEVIATION).unit();
            result.figure(
                    compared.name() + "_rms",
                    "RMS deviation from " + measurement.name(),
                    Math.sqrt(squares / count),
                    unit);
            result.figure(compared.name() + "_worst", "Worst deviation from " + measurement.name(), worst, unit);
        }
    }

    private static Optional<Trace> markers(LinePlot plot, Table compared, MeasuredCurve measurement) {
        for (Trace trace : plot.traces()) {
            boolean upright = trace.x().equals(measurement.x()) && trace.y().equals(measurement.y());
            if (upright || trace.x().equals(measurement.y()) && trace.y().equals(measurement.x())) {
                Trace points = upright
                        ? Trace.of(compared, measurement.x(), MEASURED)
                        : Trace.of(compared, MEASURED, measurement.x());
                return Optional.of(points.labelled(measurement.name()).styled(Trace.Style.MARKERS));
            }
        }
        return Optional.empty();
    }
}
