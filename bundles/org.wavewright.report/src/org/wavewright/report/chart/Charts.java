package org.wavewright.report.chart;

import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.OptionalDouble;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.scene.Markup;

/**
 * Makes charts from plot hints.
 *
 * <p>Every chart has an {@link XYPlot} in SI units, with one dataset of one series for each curve, keyed by its label.
 * To zoom or pan, set the ranges of domain axis 0 and range axis 0; {@code setAutoRange(true)} restores them. A map has
 * no dataset: {@link MapValues} reads it.
 */
public final class Charts {
    /** Width of a figure on a page, in pixels. */
    public static final int PAGE_WIDTH = 760;

    private static final int USUAL_HEIGHT = 460;
    private static final int TALLEST = 620;
    private static final int LOWEST = 240;
    private static final int MAP_FRAME_WIDTH = 570;
    private static final int MAP_LETTERING_HEIGHT = 105;

    static {
        // That workaround would turn the upright labels into outlines in SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Charts() {}

    /** Whether Java can measure text, which it cannot on a server without fonts. */
    public static boolean canDraw() {
        try {
            return Fonts.TEXT
                            .getStringBounds("0", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (LinkageError | InternalError | RuntimeException e) {
            // Which of these it is depends on what is missing, and on the version of Java.
            return false;
        }
    }

    /** Returns a new chart, which belongs to one thread at a time. */
    public static JFreeChart of(Plot plot, Palette palette) {
        return of(plot, palette, OptionalDouble.empty());
    }

    /** @param phase in radians, at which a plot of phasors is shown; with none it shows their peaks */
    public static JFreeChart of(Plot plot, Palette palette, OptionalDouble phase) {
        XYPlot frame;
        if (plot instanceof LinePlot lines) {
            frame = LineChart.of(lines, palette);
        } else if (plot instanceof PhasorPlot phasors) {
            frame = MapChart.of(new PhasorValues(phasors, phase), palette);
        } else {
            frame = plot instanceof SmithPlot smith
                    ? SmithChart.of(smith, palette)
                    : MapChart.of((MapPlot) plot, palette);
        }
        style(frame, palette);
        var chart = new JFreeChart(
                Markup.legal(plot.title()),
                Fonts.TITLE,
                frame,
                frame.getLegendItems().getItemCount() > 0);
        chart.setBackgroundPaint(palette.paper());
        chart.setPadding(new RectangleInsets(6, 2, 4, 14));
        chart.getTitle().setPaint(palette.ink());
        chart.getTitle().setPadding(0, 0, 6, 0);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        LegendTitle legend = chart.getLegend();
        if (legend != null) {
            legend.setFrame(BlockBorder.NONE);
            legend.setBackgroundPaint(palette.paper());
            legend.setItemFont(Fonts.TEXT);
            legend.setItemPaint(palette.ink());
            legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return chart;
    }

    /** The height in pixels that suits a plot at {@link #PAGE_WIDTH}. */
    public static int pageHeight(Plot plot) {
        OptionalDouble aspect = MapChart.aspect(plot);
        if (aspect.isPresent()) {
            return (int)
                    Math.max(LOWEST, Math.min(TALLEST, MAP_LETTERING_HEIGHT + MAP_FRAME_WIDTH * aspect.getAsDouble()));
        }
        return plot instanceof SmithPlot ? TALLEST : USUAL_HEIGHT;
    }

    private static void style(XYPlot frame, Palette palette) {
        frame.setBackgroundPaint(palette.paper());
        frame.setOutlinePaint(palette.ink());
        frame.setOutlineStroke(Pen.stroke(1));
        frame.setDomainGridlinePaint(palette.faint(0.14));
        frame.setRangeGridlinePaint(palette.faint(0.14));
        frame.setDomainGridlineStroke(Pen.stroke(0.7f));
        frame.setRangeGridlineStroke(Pen.stroke(0.7f));
        frame.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        if (!(frame instanceof MapChart)) {
            frame.setAxisOffset(RectangleInsets.ZERO_INSETS);
        }
    }
}
