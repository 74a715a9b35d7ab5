package org.wavewright.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.Arrays;
import org.jfree.data.Range;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.scene.Theme;

/** From values to colours: blue through white to red for a signed quantity, else dark to light, as in viridis. */
record ColourScale(Range range, boolean logarithmic, boolean signed) {
    private static final int[] RISING = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };
    private static final int[] SIGNED = {0x1B4F9C, 0x4A8FC7, 0xA8CDE4, 0xF7F7F7, 0xF5B99A, 0xD9694F, 0xA3182B};

    /** The weaker sign must reach this part of the stronger before it counts as more than overshoot. */
    private static final double LEAST_OTHER_SIGN = 0.02;

    /** A field is singular at an edge. Its top thousandth may saturate, so that the rest keeps its colours. */
    private static final int SATURATED_ONE_IN = 1000;

    private static final double SINGULAR = 1.5;

    static ColourScale of(MapPlot plot) {
        Axis axis = plot.colour();
        double[] values = Arrays.stream(plot.values())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()))
                .sorted()
                .toArray();
        var ends = new AxisRange(axis);
        if (values.length > 0) {
            int outer = axis.logarithmic() || axis.unit().equals("dB") ? 0 : values.length / SATURATED_ONE_IN;
            double least = unlessSingular(values[0], values[outer]);
            double most = unlessSingular(values[values.length - 1], values[values.length - 1 - outer]);
            double reach = Math.max(-least, most);
            boolean bothSigns = Math.min(-least, most) > LEAST_OTHER_SIGN * reach
                    && !axis.unit().equals("dB");
            ends.include(bothSigns ? new double[] {-reach, reach} : new double[] {least, most});
        }
        Range range = ends.withMargin(0);
        return new ColourScale(range, axis.logarithmic(), range.getLowerBound() == -range.getUpperBound());
    }

    /** The colour as 0xRRGGBB; values beyond the range take that of its end. */
    int rgb(double value) {
        double from = range.getLowerBound();
        double within = range.constrain(value);
        double share = logarithmic
                ? Math.log(within / from) / Math.log(range.getUpperBound() / from)
                : (within - from) / range.getLength();
        int[] colours = signed ? SIGNED : RISING;
        double place = share * (colours.length - 1);
        int below = Math.min((int) place, colours.length - 2);
        return Theme.mix(colours[below], colours[below + 1], place - below);
    }

    /** Draws lines that show on any of its colours. */
    void drawOver(Graphics2D graphics, Shape lines, float width) {
        graphics.setPaint(signed ? new Color(255, 255, 255, 150) : new Color(0, 0, 0, 130));
        graphics.setStroke(Pen.stroke(width + 1.4f));
        graphics.draw(lines);
        graphics.setPaint(signed ? Color.BLACK : Color.WHITE);
        graphics.setStroke(Pen.stroke(width));
        graphics.draw(lines);
    }

    private static double unlessSingular(double extreme, double nearly) {
        return extreme * nearly > 0 && extreme / nearly > SINGULAR ? nearly : extreme;
    }
}
