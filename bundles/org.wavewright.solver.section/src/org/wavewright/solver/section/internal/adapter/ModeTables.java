package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.LossBudget;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.section.internal.modes.Loss;
import org.wavewright.solver.section.internal.modes.Model;

/** What the tables of lines and guides share. */
final class ModeTables {
    static final Column MODE = Column.text("mode", "Mode").asKey();
    static final Column FREQUENCY =
            Column.number("frequency_hz", "Frequency", "Hz").asKey();
    static final Column PERMITTIVITY = Column.number("eps_eff", "Effective permittivity", "");
    static final Column ATTENUATION = Column.number("attenuation_db_per_m", "Attenuation", "dB/m");

    private ModeTables() {}

    /** (β/k0)² */
    static double permittivity(Complex gamma, double frequency) {
        return Math.pow(gamma.getImaginary() / Model.wavenumber(frequency), 2);
    }

    /** In dB/m. */
    static double attenuation(Complex gamma) {
        return Math.max(0, gamma.getReal()) * PhysicalConstants.DECIBELS_PER_NEPER;
    }

    /** The points of a mode that are in a sweep. */
    static List<GuideModes.Point> within(GuideModes.Mode mode, double[] sweep) {
        return mode.points().stream()
                .filter(point -> Arrays.binarySearch(sweep, point.frequency()) >= 0)
                .toList();
    }

    /** Adds a plot of a column against frequency, unless it has nothing but zeros. */
    static void plot(Result.Builder result, Table table, String name, Column column, int modes) {
        int index = table.indexOf(column.name());
        if (IntStream.range(0, table.rowCount())
                .anyMatch(row -> !table.isEmpty(row, index) && table.number(row, index) != 0)) {
            Trace trace = Trace.of(table, FREQUENCY.name(), column.name())
                    .styled(table.rowCount() > modes ? Trace.Style.LINE : Trace.Style.MARKERS);
            result.plot(LinePlot.of(name, column.title(), modes > 1 ? trace.groupedBy(MODE.name()) : trace));
        }
    }

    /** Adds the attenuation by cause, if there is any. */
    static void addBudget(Result.Builder result, GuideModes found, IntFunction<String> names, double[] sweep) {
        List<String> causes = found.modes().stream()
                .flatMap(mode -> mode.points().stream())
                .flatMap(point -> point.losses().keySet().stream())
                .distinct()
                .toList();
        if (causes.isEmpty()) {
            return;
        }
        var columns = new ArrayList<>(List.of(MODE, FREQUENCY));
        causes.forEach(cause -> columns.add(columnOf(cause, columns)));
        Table.Builder table = Table.builder("loss_budget", "Attenuation by cause", columns);
        for (int mode = 0; mode < found.modes().size(); mode++) {
            for (GuideModes.Point point : within(found.modes().get(mode), sweep)) {
                if (!point.losses().isEmpty()) {
                    var row = new ArrayList<Object>(List.of(names.apply(mode), point.frequency()));
                    causes.forEach(cause ->
                            row.add(point.losses().getOrDefault(cause, 0.0) * PhysicalConstants.DECIBELS_PER_NEPER));
                    table.row(row.toArray());
                }
            }
        }
        Table budget = table.build();
        result.table(budget);
        LossBudget.plots(budget).forEach(result::plot);
    }

    private static Column columnOf(String cause, List<Column> before) {
        String word =
                switch (cause) {
                    case Loss.CONDUCTORS -> "conductor";
                    case ConductorImpedance.PLANES -> "planes";
                    case ConductorImpedance.FINISH -> "roughness";
                    default -> cause.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
                };
        boolean taken = before.stream().anyMatch(column -> column.name().equals(word + "_db_per_m"));
        return Column.number(
                word + (taken ? "_" + before.size() : "") + "_db_per_m",
                Character.toUpperCase(cause.charAt(0)) + cause.substring(1),
                "dB/m");
    }
}
