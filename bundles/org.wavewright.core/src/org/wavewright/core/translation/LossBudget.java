package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;

/** Plots the loss of a line as the sum of its causes. */
public final class LossBudget {
    private static final String MODE = "mode";
    private static final String FREQUENCY = "frequency_hz";
    private static final Column TOTAL = Column.number("attenuation_db_per_m", "Attenuation", "dB/m");
    private static final int MOST_PLOTS = 4;

    /** A cause that never reaches this part of the greatest loss would be thinner than a line. */
    private static final double LEAST_SHARE = 1e-4;

    private LossBudget() {}

    /**
     * One plot for each of the first few modes that have loss, at more than one frequency.
     *
     * @param budget has the columns {@code mode} and {@code frequency_hz}, and one in dB/m for each cause
     */
    public static List<Plot> plots(Table budget) {
        var modes = new LinkedHashMap<String, List<Integer>>();
        for (int row = 0; row < budget.rowCount(); row++) {
            modes.computeIfAbsent(budget.label(row, budget.indexOf(MODE)), mode -> new ArrayList<>())
                    .add(row);
        }
        return modes.values().stream()
                .filter(rows -> rows.size() > 1)
                .flatMap(rows -> plot(budget, rows, modes.size() > 1).stream())
                .limit(MOST_PLOTS)
                .toList();
    }

    private static Optional<Plot> plot(Table budget, List<Integer> rows, boolean oneOfSeveral) {
        List<Column> causes = budget.columns().stream()
                .filter(column ->
                        column.unit().equals(TOTAL.unit()) && !column.name().equals(TOTAL.name()))
                .toList();
        Table table = withTotal(budget, rows, causes);
        double greatest = greatest(table, TOTAL);
        if (!(greatest > 0)) {
            return Optional.empty();
        }
        var traces =
                new ArrayList<>(List.of(Trace.of(table, FREQUENCY, TOTAL.name()).labelled("Total")));
        causes.stream()
                .filter(cause -> greatest(table, cause) > LEAST_SHARE * greatest)
                .forEach(cause -> traces.add(Trace.of(table, FREQUENCY, cause.name())
                        .labelled(cause.title())
                        .styled(Trace.Style.STACKED)));
        String mode = budget.text(rows.get(0), MODE);
        String of = mode.matches("\\d+") ? "mode " + mode : mode + " mode";
        return Optional.of(new LinePlot(
                "loss_budget" + (oneOfSeveral ? "_" + mode.replaceAll("\\W+", "_") : ""),
                "Loss budget" + (oneOfSeveral ? ", " + of : ""),
                Axis.of(table.column(FREQUENCY)),
                Axis.of(TOTAL).from(0),
                traces,
                List.of()));
    }

    private static Table withTotal(Table budget, List<Integer> rows, List<Column> causes) {
        var columns = new ArrayList<>(causes);
        columns.addAll(List.of(TOTAL, budget.column(FREQUENCY)));
        Table.Builder table = Table.builder(budget.name(), budget.title(), columns);
        for (int row : rows) {
            double[] losses = causes.stream()
                    .mapToInt(cause -> budget.indexOf(cause.name()))
                    .mapToDouble(column -> budget.isEmpty(row, column) ? 0 : budget.number(row, column))
                    .toArray();
            table.numbers(DoubleStream.concat(
                            DoubleStream.of(losses),
                            DoubleStream.of(DoubleStream.of(losses).sum(), budget.number(row, FREQUENCY)))
                    .toArray());
        }
        return table.build();
    }

    private static double greatest(Table table, Column column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> Math.abs(table.number(row, column.name())))
                .max()
                .orElse(0);
    }
}
