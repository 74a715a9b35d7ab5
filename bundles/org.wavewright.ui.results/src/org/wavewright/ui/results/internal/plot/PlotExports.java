package org.wavewright.ui.results.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.core.text.Csv;
import org.wavewright.report.chart.ChartImages;
import org.wavewright.report.chart.Charts;
import org.wavewright.report.chart.Palette;
import org.wavewright.report.chart.PhasorValues;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.internal.TextFiles;

/** A plot as files: with its zoom, its switches and its kept traces, but on white paper whatever the theme. */
final class PlotExports {
    private static final int PRINT_SCALE = 3;

    private PlotExports() {}

    static List<Export> of(String analysis, PlotContent content) {
        String stem = analysis + "_" + content.plot().name();
        int height = Charts.pageHeight(content.plot());
        Supplier<JFreeChart> chart = () -> content.chart(Palette.LIGHT, false);
        return List.of(
                new Export(
                        "Plot as SVG",
                        stem + ".svg",
                        TextFiles.of(out -> out.write(ChartImages.svg(chart.get(), Charts.PAGE_WIDTH, height)))),
                new Export(
                        "Plot as PNG",
                        stem + ".png",
                        () -> ChartImages.png(chart.get(), Charts.PAGE_WIDTH, height, PRINT_SCALE)),
                new Export(
                        "Plotted Points as CSV",
                        stem + "_points.csv",
                        TextFiles.of(out -> Csv.write(points(content), out))));
    }

    private static Table points(PlotContent content) {
        if (content.plot() instanceof MapPlot map) {
            return points(map);
        } else if (content.plot() instanceof PhasorPlot phasors) {
            return points(phasors);
        }
        List<Trace> traces = KeptTraces.tracesOf(content.plot());
        Table.Builder table = Table.builder(
                "points",
                "Points",
                Column.text("curve", "Curve"),
                number("x", traces.stream().map(Trace::x)),
                number("y", traces.stream().map(Trace::y)));
        traces.stream()
                .flatMap(trace -> trace.curves().stream())
                .filter(curve -> !content.hides(curve.label()))
                .forEach(curve -> {
                    for (int i = 0; i < curve.x().length; i++) {
                        table.row(curve.label(), curve.x()[i], cell(curve.y()[i]));
                    }
                });
        return table.build();
    }

    private static Table points(MapPlot map) {
        Table.Builder table = Table.builder(
                "points",
                "Points",
                number("x", Stream.of(map.x().unit())),
                number("y", Stream.of(map.y().unit())),
                number("value", Stream.of(map.colour().unit())));
        for (int j = 0; j < map.ys().length; j++) {
            for (int i = 0; i < map.xs().length; i++) {
                table.row(map.xs()[i], map.ys()[j], cell(map.values()[j][i]));
            }
        }
        return table.build();
    }

    /** One row for the centre of each facet. */
    private static Table points(PhasorPlot plot) {
        var columns = new ArrayList<>(List.of(
                number("x", Stream.of(plot.x().unit())),
                number("y", Stream.of(plot.y().unit()))));
        Stream.of("x_real", "x_imag", "y_real", "y_imag", "out_real", "out_imag")
                .forEach(
                        part -> columns.add(number(part, Stream.of(plot.colour().unit()))));
        Table.Builder table = Table.builder("points", "Points", columns);
        for (PhasorPlot.Facet at : plot.facets()) {
            table.row(
                    PhasorValues.centreOf(at, 0),
                    PhasorValues.centreOf(at, 1),
                    cell(at.xRe()),
                    cell(at.xIm()),
                    cell(at.yRe()),
                    cell(at.yIm()),
                    cell(at.outRe()),
                    cell(at.outIm()));
        }
        return table.build();
    }

    /** Named after its role, and after what it holds if that is the same for all curves: x_frequency_hz. */
    private static Column number(String role, Stream<String> contents) {
        List<String> names = contents.filter(name -> !name.isEmpty()).distinct().toList();
        return Column.number(names.size() == 1 ? role + "_" + names.get(0) : role, role, "");
    }

    private static OptionalDouble cell(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
