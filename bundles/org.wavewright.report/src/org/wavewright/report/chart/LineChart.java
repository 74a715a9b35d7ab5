package org.wavewright.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYBarDataset;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.model.quantity.Notation;

/** Curves, points and bars, one dataset for each. */
final class LineChart {
    private static final double MARGIN = 0.04;

    private LineChart() {}

    static XYPlot of(LinePlot plot, Palette palette) {
        List<Series> all = Series.of(plot.traces(), palette).stream()
                .map(series -> series.drawable(plot.x().logarithmic(), plot.y().logarithmic()))
                .toList();
        Range xRange = xRange(plot.x(), all);
        Range yRange = yRange(plot, all);
        var chart = new XYPlot();
        chart.setDomainAxis(axis(plot.x(), xRange, isWhole(plot, Trace::x), palette));
        chart.setRangeAxis(axis(plot.y(), yRange, isWhole(plot, Trace::y), palette));
        var areas = new StackedAreas();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            if (series.pen().style() == Trace.Style.STACKED) {
                areas.addTo(chart, i, series);
            } else if (isBars(series)) {
                chart.setDataset(i, new XYBarDataset(series.dataset(), barWidth(series)));
                chart.setRenderer(i, bars(series, risesFromZero(plot.y()) ? 0 : yRange.getLowerBound()));
            } else {
                chart.setDataset(i, series.dataset());
                chart.setRenderer(i, new CurveRenderer(series));
            }
        }
        LegendItemCollection legend = Series.legend(all);
        legend.addAll(Bands.addTo(chart, plot.bands(), palette));
        chart.setFixedLegendItems(legend);
        return chart;
    }

    private static ValueAxis axis(Axis axis, Range range, boolean whole, Palette palette) {
        boolean takesPrefixes = Notation.prefixed(axis.unit(), 1e-3).size() != 1;
        boolean wide = axis.logarithmic() && range.getUpperBound() > 2e3 * range.getLowerBound();
        var ticks = new Ticks(Axes.unitFor(axis, range), takesPrefixes && wide ? axis.unit() : "", whole);
        return Axes.of(axis, range, ticks, palette);
    }

    private static Range xRange(Axis axis, List<Series> all) {
        var range = new AxisRange(axis);
        for (Series series : all) {
            range.include(worthShowing(axis, series, series.x()));
            if (isBars(series)) {
                double half = barWidth(series) / 2;
                Arrays.stream(series.x()).forEach(x -> range.include(x - half, x + half));
            }
        }
        // Lines may run from edge to edge, but the frame would cut markers in half, and the image a long last label.
        boolean linesOnly = all.stream()
                .allMatch(series -> series.pen().hasLine() && !series.pen().hasMarkers());
        return range.withMargin(linesOnly && !axis.logarithmic() ? 0 : MARGIN / 2);
    }

    private static Range yRange(LinePlot plot, List<Series> all) {
        var range = new AxisRange(plot.y());
        for (Series series : all) {
            double[] visible = new double[series.y().length];
            Arrays.setAll(visible, i -> AxisRange.admits(plot.x(), series.x()[i]) ? series.y()[i] : Double.NaN);
            range.include(worthShowing(plot.y(), series, visible));
            if (isBars(series) && risesFromZero(plot.y())) {
                range.include(Double.MIN_NORMAL);
            }
        }
        range.include(StackedAreas.tops(all));
        return range.withMargin(MARGIN);
    }

    /** Logarithms and decibels tame a pole by themselves, and every marker or bar is a result of its own. */
    private static double[] worthShowing(Axis axis, Series series, double[] values) {
        return risesFromZero(axis) && series.pen().hasLine() && !series.pen().hasMarkers()
                ? new Poles(values).tamed()
                : values;
    }

    private static boolean risesFromZero(Axis axis) {
        return !axis.logarithmic() && !axis.unit().equals("dB");
    }

    private static boolean isWhole(LinePlot plot, Function<Trace, String> column) {
        return plot.traces().stream()
                .allMatch(trace -> trace.table().column(column.apply(trace)).type() == Column.Type.INTEGER);
    }

    private static boolean isBars(Series series) {
        return series.pen().style() == Trace.Style.BARS;
    }

    /** Evenly spaced bars nearly touch; a line spectrum gets thin ones. */
    private static double barWidth(Series series) {
        double[] x = Arrays.stream(series.x()).sorted().distinct().toArray();
        if (x.length < 2) {
            return x.length == 0 || x[0] == 0 ? 1 : Math.abs(x[0]) / 100;
        }
        double span = x[x.length - 1] - x[0];
        double closest = span;
        for (int i = 1; i < x.length; i++) {
            closest = Math.min(closest, x[i] - x[i - 1]);
        }
        boolean even = closest > 0.99 * span / (x.length - 1);
        return even ? 0.85 * closest : span / 200;
    }

    private static XYBarRenderer bars(Series series, double base) {
        var renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDrawBarOutline(false);
        renderer.setBase(base);
        renderer.setSeriesPaint(0, series.pen().colour());
        return renderer;
    }
}
