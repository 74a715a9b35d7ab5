package org.wavewright.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;
import org.wavewright.core.plot.Trace.Style;

/** How one curve is drawn. */
record Pen(Style style, Color colour, Stroke stroke, Shape marker) {
    private static final float[][] LINE_DASHES = {{}, {12, 4}, {12, 3, 2, 3}, {5, 3}, {12, 3, 2, 3, 2, 3}};
    private static final float[][] SHORT_DASHES = {{6, 4}, {2, 3}, {8, 3, 2, 3}};
    private static final float LINE_WIDTH = 1.8f;
    private static final float DASHED_WIDTH = 1.4f;
    private static final Shape LEGEND_LINE = new Line2D.Double(-15, 0, 15, 0);
    static final Shape SWATCH = new Rectangle2D.Double(-8, -5, 16, 10);

    /**
     * Chooses a pen.
     *
     * @param index of the curve among all in the plot
     * @param indexInStyle of the curve among those of its style
     * @param dashesHaveMeaning whether the plot asks for dashed curves itself, so that its lines should stay solid
     */
    static Pen of(Style style, int index, int indexInStyle, boolean dashesHaveMeaning, Palette palette) {
        int line = dashesHaveMeaning || style != Style.LINE ? index / palette.curveColours() : indexInStyle;
        Stroke stroke = style == Style.DASHED
                ? stroke(DASHED_WIDTH, SHORT_DASHES[indexInStyle % SHORT_DASHES.length])
                : stroke(LINE_WIDTH, LINE_DASHES[line % LINE_DASHES.length]);
        Color colour = style == Style.STACKED ? palette.tint(palette.curve(index), 0.7) : palette.curve(index);
        return new Pen(style, colour, stroke, marker(indexInStyle));
    }

    static Stroke stroke(float width, float... dashes) {
        return dashes.length == 0
                ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    boolean hasLine() {
        return style != Style.MARKERS && style != Style.BARS;
    }

    boolean hasMarkers() {
        return style == Style.MARKERS || style == Style.LINE_AND_MARKERS;
    }

    LegendItem legendItem(String label) {
        boolean filled = style == Style.BARS || style == Style.STACKED;
        Shape shape = filled ? SWATCH : marker;
        boolean showShape = hasMarkers() || filled;
        return new LegendItem(
                label,
                label,
                "",
                "",
                showShape,
                shape,
                true,
                colour,
                false,
                colour,
                stroke,
                hasLine() && !filled,
                LEGEND_LINE,
                stroke,
                colour);
    }

    private static Shape marker(int index) {
        return switch (index % 5) {
            case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
            case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
            case 2 -> ShapeUtils.createUpTriangle(4);
            case 3 -> ShapeUtils.createDiamond(4.5f);
            default -> ShapeUtils.createDownTriangle(4);
        };
    }
}
