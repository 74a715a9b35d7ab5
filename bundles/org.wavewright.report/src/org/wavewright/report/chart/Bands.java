package org.wavewright.report.chart;

import java.awt.Color;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.wavewright.core.plot.LinePlot.Band;
import org.wavewright.core.plot.Trace;
import org.wavewright.scene.Markup;

/** Shaded ranges and limit lines. They are named in the legend, where their labels cannot run into curves. */
final class Bands {
    private static final float[][] DASHES = {{4, 3}, {1.5f, 2.5f}, {10, 3, 2, 3}, {14, 5}};

    private Bands() {}

    /** Returns the legend of those in view. Bands of one label look alike. */
    static LegendItemCollection addTo(XYPlot chart, List<Band> bands, Palette palette) {
        // It is the first renderer that draws markers.
        if (chart.getRenderer() == null) {
            chart.setRenderer(new XYLineAndShapeRenderer());
        }
        var pens = new HashMap<String, Pen>();
        var legend = new LinkedHashMap<Pen, LegendItem>();
        int[] used = new int[2];
        for (Band band : bands) {
            boolean line = band.from() == band.to();
            Pen pen = pens.computeIfAbsent(
                    line + band.label(), key -> line ? linePen(used[0]++, palette) : shade(used[1]++, palette));
            Range axis = (band.onX() ? chart.getDomainAxis() : chart.getRangeAxis()).getRange();
            double from = Math.min(band.from(), band.to());
            double to = Math.max(band.from(), band.to());
            Marker marker = line
                    ? new ValueMarker(from, pen.colour(), pen.stroke())
                    : new IntervalMarker(from, to, pen.colour(), pen.stroke(), pen.colour(), Pen.stroke(0.5f), 1);
            if (band.onX()) {
                chart.addDomainMarker(marker, Layer.BACKGROUND);
            } else {
                chart.addRangeMarker(marker, Layer.BACKGROUND);
            }
            if (!band.label().isEmpty() && from <= axis.getUpperBound() && to >= axis.getLowerBound()) {
                legend.put(pen, pen.legendItem(Markup.legal(band.label())));
            }
        }
        var items = new LegendItemCollection();
        legend.values().forEach(items::add);
        return items;
    }

    private static Pen linePen(int index, Palette palette) {
        return new Pen(
                Trace.Style.DASHED, palette.faint(0.7), Pen.stroke(1, DASHES[index % DASHES.length]), Pen.SWATCH);
    }

    private static Pen shade(int index, Palette palette) {
        Color colour = index == 0 ? palette.faint(0.12) : palette.tint(palette.curve(index + 1), 0.18);
        return new Pen(Trace.Style.BARS, colour, Pen.stroke(1), Pen.SWATCH);
    }
}
