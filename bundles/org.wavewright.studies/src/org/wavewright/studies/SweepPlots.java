package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;

/** The pictures of a sweep. */
final class SweepPlots {
    private static final int MOST_OF_A_KIND = 8;
    private static final int MOST_WITH_MARKERS = 25;

    private SweepPlots() {}

    /** The solver's own plots, each with the curves of several points. */
    static List<Plot> families(Observations observed, Trial trial, Optional<TrackedModes> tracked) {
        var plots = new ArrayList<Plot>();
        Sample.Solution first = observed.family().get(0).solution().orElseThrow();
        for (Sample.Hint hint : first.table().rowCount() > 1 ? first.plots() : List.<Sample.Hint>of()) {
            var traces = new ArrayList<Trace>();
            for (Sample sample : observed.family()) {
                Table all = tracked.isPresent() && hint.groupBy().contains(ModeList.MODE)
                        ? tracked.get().table(sample.index())
                        : sample.solution().orElseThrow().table();
                Table table = RowFilter.parse(hint.where()).select(all);
                traces.add(new Trace(
                        table, hint.x(), hint.y(), trial.describe(sample.at()), hint.groupBy(), Trace.Style.LINE));
            }
            // At one frequency there are no curves; the trends and maps show such values.
            if (traces.stream().flatMap(trace -> trace.curves().stream()).allMatch(curve -> curve.x().length < 2)) {
                continue;
            }
            Axis x = Axis.of(first.table().column(hint.x()));
            Axis y = Axis.of(first.table().column(hint.y()));
            plots.add(new LinePlot(
                    hint.name(),
                    hint.title(),
                    hint.logarithmicX() ? x.asLogarithmic() : x,
                    hint.logarithmicY() ? y.asLogarithmic() : y,
                    traces,
                    List.of()));
        }
        return plots;
    }

    /** Each value against the one parameter. The rows of a column share a plot, those that stay level too. */
    static List<Plot> trends(Observations observed, double[] xs, Axis x) {
        var plots = new LinkedHashMap<String, LinePlot>();
        Trace.Style style = xs.length <= MOST_WITH_MARKERS ? Trace.Style.LINE_AND_MARKERS : Trace.Style.LINE;
        Map<Observable, double[]> series = observed.series();
        Set<String> varying = series.entrySet().stream()
                .filter(each -> varies(each.getValue()))
                .map(each -> each.getKey().name())
                .collect(Collectors.toSet());
        series.forEach((observable, values) -> {
            String name = observable.name() + "_trend";
            boolean repeatsRow = observable.row().isEmpty()
                    && series.entrySet().stream()
                            .anyMatch(other -> other.getKey().name().equals(observable.name())
                                    && !other.getKey().row().isEmpty()
                                    && Arrays.equals(values, other.getValue()));
            if (repeatsRow
                    || !varying.contains(observable.name())
                    || !plots.containsKey(name) && plots.size() == MOST_OF_A_KIND) {
                return;
            }
            Table.Builder points = Table.builder(name, name, Column.number("x", "", ""), Column.number("y", "", ""));
            for (int i : rising(xs)) {
                points.row(xs[i], Double.isNaN(values[i]) ? null : values[i]);
            }
            Axis y = Axis.of(observable.title(), observable.unit());
            var empty = new LinePlot(name, observable.title() + " against " + x.title(), x, y, List.of(), List.of());
            Trace trace = Trace.of(points.build(), "x", "y")
                    .labelled(
                            observable.row().isEmpty() && plots.containsKey(name)
                                    ? observable.title()
                                    : observable.row())
                    .styled(style);
            plots.put(name, plots.getOrDefault(name, empty).plus(List.of(trace)));
        });
        return List.copyOf(plots.values());
    }

    /** Each value over the plane of the two parameters. */
    static List<Plot> maps(Observations observed, List<double[]> axes, List<Axis> plotAxes) {
        var plots = new ArrayList<Plot>();
        int[] across = rising(axes.get(0));
        int[] up = rising(axes.get(1));
        observed.series().forEach((observable, values) -> {
            if (across.length < 2 || up.length < 2 || !varies(values) || plots.size() == MOST_OF_A_KIND) {
                return;
            }
            double[][] map = new double[up.length][across.length];
            for (int j = 0; j < up.length; j++) {
                for (int i = 0; i < across.length; i++) {
                    map[j][i] = values[across[i] * axes.get(1).length + up[j]];
                }
            }
            plots.add(new MapPlot(
                    observable.name() + "_map" + (plots.size() + 1),
                    observable.label(),
                    plotAxes.get(0),
                    plotAxes.get(1),
                    Axis.of(observable.title(), observable.unit()),
                    Arrays.stream(across).mapToDouble(i -> axes.get(0)[i]).toArray(),
                    Arrays.stream(up).mapToDouble(j -> axes.get(1)[j]).toArray(),
                    map,
                    List.of(),
                    List.of()));
        });
        return plots;
    }

    /** Whether the values differ by more than rounding. */
    static boolean varies(double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 1 && range.getMax() - range.getMin() > 1e-12 * Math.abs(range.getMax());
    }

    /** The indices of the different values, in rising order. */
    private static int[] rising(double[] values) {
        var indices = new TreeMap<Double, Integer>();
        for (int i = 0; i < values.length; i++) {
            indices.put(values[i], i);
        }
        return indices.values().stream().mapToInt(Integer::intValue).toArray();
    }
}
