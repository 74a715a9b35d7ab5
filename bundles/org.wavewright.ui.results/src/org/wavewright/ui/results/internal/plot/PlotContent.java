package org.wavewright.ui.results.internal.plot;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.report.chart.Charts;
import org.wavewright.report.chart.Palette;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.run.Overlaid;

/**
 * A plot as the user has arranged it. It is immutable, and so can be drawn on any thread.
 *
 * @param hidden the switches that are off; see {@link #switchOf}
 * @param viewport nothing to fit the data
 * @param phase of a plot of phasors, in radians; nothing for their peaks
 */
record PlotContent(Plot plot, KeptPens kept, Set<String> hidden, Optional<Viewport> viewport, OptionalDouble phase) {
    static PlotContent of(Plot plot) {
        return new PlotContent(plot, new KeptPens(List.of()), Set.of(), Optional.empty(), OptionalDouble.empty());
    }

    /** Plots with the same identity are the same picture of different results, and share zoom and kept traces. */
    static List<Object> identityOf(Plot plot) {
        Stream<Axis> axes = plot instanceof LinePlot lines
                ? Stream.of(lines.x(), lines.y())
                : plot instanceof MapPlot map ? Stream.of(map.x(), map.y()) : Stream.of();
        return List.of(
                plot.getClass(),
                plot.name(),
                axes.map(axis -> axis.title() + axis.unit() + axis.logarithmic())
                        .toList());
    }

    /** The same arrangement of another result. */
    PlotContent with(Plot next, List<ShownResult.Kept> earlier) {
        return new PlotContent(
                KeptTraces.addTo(next, earlier),
                new KeptPens(earlier.stream().map(ShownResult.Kept::label).toList()),
                hidden,
                viewport,
                phase);
    }

    /** The entry of the legend that switches a curve. */
    String switchOf(String curve) {
        return kept.ownerOf(curve).orElse(curve);
    }

    boolean hides(String curve) {
        return hidden.contains(Overlaid.unmarked(switchOf(curve)));
    }

    PlotContent with(Optional<Viewport> next) {
        return new PlotContent(plot, kept, hidden, next, phase);
    }

    PlotContent atPhase(OptionalDouble next) {
        return new PlotContent(plot, kept, hidden, viewport, next);
    }

    PlotContent toggled(String label) {
        var labels = new HashSet<>(hidden);
        if (!labels.remove(Overlaid.unmarked(label))) {
            labels.add(Overlaid.unmarked(label));
        }
        return new PlotContent(plot, kept, Set.copyOf(labels), viewport, phase);
    }

    /** @param listHidden whether the legend has the hidden curves, greyed, so that they can be switched on again */
    JFreeChart chart(Palette palette, boolean listHidden) {
        JFreeChart chart = Charts.of(plot, palette, phase);
        XYPlot frame = chart.getXYPlot();
        for (int i = 0; i < frame.getDatasetCount(); i++) {
            if (frame.getDataset(i) != null && hides(Picture.labelOf(frame.getDataset(i)))) {
                frame.getRenderer(i).setSeriesVisible(0, false);
            }
        }
        frame.setFixedLegendItems(legend(frame, listHidden));
        viewport.ifPresent(wanted -> {
            if (wanted.chosen() || plot instanceof LinePlot) {
                Scale x = wanted.chosen() ? wanted.x() : wanted.x().steadiedFor(Scale.of(frame.getDomainAxis()));
                Scale y = wanted.chosen() ? wanted.y() : wanted.y().steadiedFor(Scale.of(frame.getRangeAxis()));
                frame.getDomainAxis().setRange(x.lower(), x.upper());
                frame.getRangeAxis().setRange(y.lower(), y.upper());
            }
        });
        return chart;
    }

    private LegendItemCollection legend(XYPlot frame, boolean listHidden) {
        LegendItemCollection all = frame.getLegendItems();
        Stream<LegendItem> present = IntStream.range(0, all.getItemCount())
                .mapToObj(all::get)
                .filter(item -> kept.ownerOf(item.getLabel()).isEmpty());
        var legend = new LegendItemCollection();
        for (LegendItem item :
                Stream.concat(present, kept.applyTo(frame).stream()).toList()) {
            item.setSeriesKey(item.getLabel());
            boolean off = hidden.contains(Overlaid.unmarked(item.getLabel()));
            if (off) {
                var faint = new Color(0x50808080, true);
                item.setLabelPaint(Color.GRAY);
                item.setLinePaint(faint);
                item.setFillPaint(faint);
            }
            if (!off || listHidden) {
                legend.add(item);
            }
        }
        return legend;
    }
}
