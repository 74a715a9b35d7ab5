package org.wavewright.report.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.wavewright.core.plot.Trace;

/** Lays areas on one another. Each keeps its place when another is hidden. */
final class StackedAreas {
    private final Map<Double, Double> heights = new HashMap<>();

    /** Adds the next area. Its points are those of its upper edge, and their intervals reach down to its lower one. */
    void addTo(XYPlot chart, int index, Series series) {
        var band = new YIntervalSeries(series.label(), false, true);
        for (int i = 0; i < series.x().length; i++) {
            double lower = heights.getOrDefault(series.x()[i], 0.0);
            double upper = lower + (Double.isNaN(series.y()[i]) ? 0 : series.y()[i]);
            heights.put(series.x()[i], upper);
            band.add(series.x()[i], upper, lower, upper);
        }
        var dataset = new YIntervalSeriesCollection();
        dataset.addSeries(band);
        var renderer = new DeviationRenderer(false, false);
        // The grid shows through.
        renderer.setAlpha(0.8f);
        renderer.setSeriesFillPaint(0, series.pen().colour());
        renderer.setSeriesPaint(0, series.pen().colour());
        renderer.setDefaultCreateEntities(false);
        chart.setDataset(index, dataset);
        chart.setRenderer(index, renderer);
    }

    /** The top of all the areas among some curves, at each x. */
    static double[] tops(List<Series> all) {
        var tops = new HashMap<Double, Double>();
        for (Series series : all) {
            for (int i = 0; series.pen().style() == Trace.Style.STACKED && i < series.x().length; i++) {
                tops.merge(series.x()[i], Double.isNaN(series.y()[i]) ? 0 : series.y()[i], Double::sum);
            }
        }
        return tops.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
