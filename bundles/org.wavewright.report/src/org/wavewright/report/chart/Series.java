package org.wavewright.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.plot.Trace.Style;
import org.wavewright.scene.Markup;

/** One curve with its pen. A y that is NaN is a gap. */
record Series(String label, double[] x, double[] y, Pen pen) {
    private static final int MOST_LEGEND_ENTRIES = 16;

    /**
     * The curves of some traces, without those that are all gaps. Those of one label and style share a pen. Where
     * several traces each hold a group of curves, the colour tells the trace and the dashes the curve within it.
     */
    static List<Series> of(List<Trace> traces, Palette palette) {
        boolean dashed = traces.stream().anyMatch(trace -> trace.style() == Style.DASHED);
        var pens = new HashMap<String, Pen>();
        int[] used = new int[Style.values().length];
        List<String> families = traces.stream()
                .filter(Series::isFamily)
                .map(Trace::label)
                .distinct()
                .toList();
        int colours = families.size() > 1 ? families.size() : 0;
        var members = new HashMap<String, Integer>();
        var all = new ArrayList<Series>();
        for (Trace trace : traces) {
            for (Trace.Curve curve : trace.curves()) {
                if (Arrays.stream(curve.y()).anyMatch(Double::isFinite)) {
                    Style style = trace.style();
                    String key = curve.label().isEmpty() ? Integer.toString(all.size()) : style + curve.label();
                    Pen pen;
                    if (colours > 0 && isFamily(trace)) {
                        int member = members.computeIfAbsent(
                                curve.label().substring(trace.label().length()), k -> members.size());
                        pen = Pen.of(style, families.indexOf(trace.label()), member, false, palette);
                    } else {
                        pen = pens.computeIfAbsent(
                                key,
                                k -> Pen.of(style, colours + pens.size(), used[style.ordinal()]++, dashed, palette));
                    }
                    all.add(new Series(Markup.legal(curve.label()), curve.x(), curve.y(), pen));
                }
            }
        }
        return all;
    }

    private static boolean isFamily(Trace trace) {
        return trace.style() == Style.LINE
                && !trace.label().isEmpty()
                && !trace.groupBy().isEmpty();
    }

    static LegendItemCollection legend(List<Series> all) {
        var entries = new LinkedHashMap<Pen, String>();
        all.stream().filter(series -> !series.label.isEmpty()).forEach(series -> entries.put(series.pen, series.label));
        var legend = new LegendItemCollection();
        entries.entrySet().stream()
                .limit(MOST_LEGEND_ENTRIES)
                .forEach(entry -> legend.add(entry.getKey().legendItem(entry.getValue())));
        if (entries.size() > MOST_LEGEND_ENTRIES) {
            var rest = new LegendItem("and " + (entries.size() - MOST_LEGEND_ENTRIES) + " more");
            rest.setShapeVisible(false);
            legend.add(rest);
        }
        return legend;
    }

    /** The same curve with gaps where the axes cannot show a point, and where it passes through infinity. */
    Series drawable(boolean logarithmicX, boolean logarithmicY) {
        var poles = new Poles(y);
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 0; i < x.length; i++) {
            if (x[i] > 0 || !logarithmicX) {
                xs.add(x[i]);
                ys.add(y[i] > 0 || !logarithmicY ? y[i] : Double.NaN);
                if (poles.leapsAfter(i)) {
                    xs.add((x[i] + x[i + 1]) / 2);
                    ys.add(Double.NaN);
                }
            }
        }
        return new Series(label, xs.build().toArray(), ys.build().toArray(), pen);
    }

    XYDataset dataset() {
        var dataset = new DefaultXYDataset();
        dataset.addSeries(label, new double[][] {x, y});
        return dataset;
    }
}
