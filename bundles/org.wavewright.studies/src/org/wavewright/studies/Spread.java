package org.wavewright.studies;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** The statistics, histograms and yield of a tolerance study. */
final class Spread {

    private static final int MOST_PLOTS = 6;

    /** The range in which a value passes. */
    record Window(Observable observable, double min, double max) {}

    private Spread() {}

    /** Returns the observables that it reports: those with limits first, then all others that vary. */
    static List<Observable> addTo(
            Result.Builder result,
            Map<Observable, double[]> series,
            Map<Observable, Double> nominal,
            List<Window> windows,
            int samples) {
        var shown = new LinkedHashSet<Observable>();
        windows.forEach(window -> shown.add(window.observable));
        shown.retainAll(series.keySet());
        series.forEach((observable, values) -> {
            if (SweepPlots.varies(values)
                    && shown.stream().noneMatch(other -> Arrays.equals(values, series.get(other)))) {
                shown.add(observable);
            }
        });
        if (!windows.isEmpty()) {
            addYield(result, series, windows, samples);
        }
        Table.Builder table = Table.builder(
                Batch.STATISTICS,
                "Spread of the results",
                Column.text("quantity", "Quantity").asKey(),
                Column.text("unit", "Unit"),
                Column.number("nominal", "Nominal", ""),
                Column.number("mean", "Mean", ""),
                Column.number("standard_deviation", "Std. deviation", ""),
                Column.number("min", "Lowest", ""),
                Column.number("max", "Highest", ""),
                Column.integer("samples", "Samples"));
        int plots = 0;
        for (Observable observable : shown) {
            double[] values = Arrays.stream(series.get(observable))
                    .filter(Double::isFinite)
                    .toArray();
            var statistics = new SummaryStatistics();
            Arrays.stream(values).forEach(statistics::addValue);
            table.row(
                    observable.label(),
                    observable.unit(),
                    nominal.get(observable),
                    statistics.getMean(),
                    statistics.getStandardDeviation(),
                    statistics.getMin(),
                    statistics.getMax(),
                    values.length);
            if (plots < MOST_PLOTS && SweepPlots.varies(values)) {
                result.plot(histogram("histogram" + ++plots, observable, values, statistics, windows));
            }
        }
        result.table(table.build());
        if (shown.isEmpty()) {
            result.warning(
                    "no key figure varies; name a value in a limit, as in frequency_hz[branch=1,phase_deg=90], to see its spread");
        }
        return List.copyOf(shown);
    }

    /** A sample that failed, or lacks a value, does not pass. */
    private static void addYield(
            Result.Builder result, Map<Observable, double[]> series, List<Window> windows, int samples) {
        int passed = (int) IntStream.range(0, samples)
                .filter(i -> windows.stream().allMatch(window -> {
                    double[] values = series.get(window.observable);
                    return values != null && values[i] >= window.min && values[i] <= window.max;
                }))
                .count();
        result.figure("yield_percent", "Yield", 100.0 * passed / samples, "%");
        // Wilson's interval, as Commons Math has it, fails at its ends; there it is z^2 / (n + z^2) wide.
        double atEnd = 3.8415 / (samples + 3.8415);
        ConfidenceInterval interval = passed == 0
                ? new ConfidenceInterval(0, atEnd, 0.95)
                : passed == samples
                        ? new ConfidenceInterval(1 - atEnd, 1, 0.95)
                        : IntervalUtils.getWilsonScoreInterval(samples, passed, 0.95);
        result.figure("yield_low_percent", "Yield, 95 % confidence from", 100 * interval.getLowerBound(), "%");
        result.figure("yield_high_percent", "Yield, 95 % confidence to", 100 * interval.getUpperBound(), "%");
    }

    private static LinePlot histogram(
            String name, Observable observable, double[] values, SummaryStatistics statistics, List<Window> windows) {
        int[] counts = new int[Math.min(50, Math.max(5, (int) Math.sqrt(values.length)))];
        double width = (statistics.getMax() - statistics.getMin()) / counts.length;
        for (double value : values) {
            counts[Math.min(counts.length - 1, (int) ((value - statistics.getMin()) / width))]++;
        }
        Table.Builder bins = Table.builder(
                name,
                name,
                Column.number("value", observable.label(), observable.unit()),
                Column.integer("samples", "Samples"));
        for (int i = 0; i < counts.length; i++) {
            bins.numbers(statistics.getMin() + (i + 0.5) * width, counts[i]);
        }
        LinePlot plot = LinePlot.of(
                name,
                "Spread: " + observable.label(),
                Trace.of(bins.build(), "value", "samples").styled(Trace.Style.BARS));
        for (Window window : windows) {
            for (double end : new double[] {window.min, window.max}) {
                if (window.observable.equals(observable) && Double.isFinite(end)) {
                    plot = plot.plus(new LinePlot.Band("Limit", true, end, end));
                }
            }
        }
        return plot;
    }
}
