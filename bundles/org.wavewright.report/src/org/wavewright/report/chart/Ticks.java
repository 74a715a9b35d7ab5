package org.wavewright.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.wavewright.model.quantity.Notation;

/**
 * Chooses round ticks for an axis and words them the same in every locale.
 *
 * @param unit in which the labels are given
 * @param labelUnit unless empty, each label has this unit with a prefix of its own: 1 kHz, 1 MHz, 1 GHz
 * @param whole whether only whole numbers make sense
 */
record Ticks(Notation.Prefixed unit, String labelUnit, boolean whole) {
    private static final double SPACING_ALONG = 64;
    private static final double SPACING_UPRIGHT = 36;
    private static final double[] DEGREE_STEPS = {15, 30, 45, 90, 180, 360};
    private static final int DIGITS = 12;
    private static final double SLACK = 1e-9;

    Ticks(Notation.Prefixed unit, boolean whole) {
        this(unit, "", whole);
    }

    List<NumberTick> linear(Range range, Rectangle2D area, RectangleEdge edge) {
        double step = step(range.getLength() / count(area, edge));
        if (RectangleEdge.isTopOrBottom(edge)
                && label(Math.ceil(range.getUpperBound() / step + SLACK) * step).length() > 7) {
            step = step(1.5 * step);
        }
        var ticks = new ArrayList<NumberTick>();
        double first = Math.ceil(range.getLowerBound() / step - SLACK);
        double last = Math.floor(range.getUpperBound() / step + SLACK);
        for (int i = 0; i <= last - first; i++) {
            ticks.add(tick((first + i) * step, label((first + i) * step), edge));
        }
        return ticks;
    }

    List<NumberTick> logarithmic(Range range, Rectangle2D area, RectangleEdge edge) {
        double decades = Math.log10(range.getUpperBound() / range.getLowerBound());
        if (decades < 1) {
            return linear(range, area, edge);
        }
        double perDecade = count(area, edge) / decades;
        boolean powers = range.getLowerBound() < 1e-4 * unit.size() || range.getUpperBound() >= 1e6 * unit.size();
        int stride = (int) Math.ceil(1 / perDecade);
        var ticks = new ArrayList<NumberTick>();
        int first = (int) Math.floor(Math.log10(range.getLowerBound()));
        for (int power = first; power <= first + decades + 1; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double value = digit * Math.pow(10, power);
                if (value >= range.getLowerBound() * (1 - SLACK) && value <= range.getUpperBound() * (1 + SLACK)) {
                    boolean major = digit == 1 ? power % stride == 0 : perDecade >= 3 && (digit == 2 || digit == 5);
                    String label = powers && labelUnit.isEmpty() ? power(value) : label(value);
                    ticks.add(tick(value, major ? label : "", edge));
                }
            }
        }
        return ticks;
    }

    /** The smallest round step that is at least {@code least}. */
    private double step(double least) {
        if (unit.symbol().equals("deg") && least > 10) {
            for (double step : DEGREE_STEPS) {
                if (step >= least) {
                    return step;
                }
            }
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double digits = least / decade;
        double step = decade * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
        return whole ? Math.max(1, step) : step;
    }

    private NumberTick tick(double value, String label, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge)
                ? TextAnchor.TOP_CENTER
                : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        return new NumberTick(label.isEmpty() ? TickType.MINOR : TickType.MAJOR, value, label, anchor, anchor, 0);
    }

    private String label(double value) {
        String text = labelUnit.isEmpty()
                ? Notation.number(value / unit.size(), DIGITS)
                : Notation.format(value, labelUnit, DIGITS);
        return text.replace('-', '−');
    }

    private String power(double value) {
        return String.format(Locale.ROOT, "%.0e", value / unit.size())
                .replaceAll("e\\+?(-?)0?", "e$1")
                .replace('-', '−');
    }

    private static double count(Rectangle2D area, RectangleEdge edge) {
        boolean along = RectangleEdge.isTopOrBottom(edge);
        return Math.max(2.5, along ? area.getWidth() / SPACING_ALONG : area.getHeight() / SPACING_UPRIGHT);
    }
}
