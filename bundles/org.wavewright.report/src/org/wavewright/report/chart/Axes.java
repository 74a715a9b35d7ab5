package org.wavewright.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.wavewright.core.plot.Axis;
import org.wavewright.model.quantity.Notation;
import org.wavewright.scene.Markup;

/** Makes axes. Their automatic range is the one they were made with, so restoring it undoes a zoom. */
final class Axes {
    private Axes() {}

    static Notation.Prefixed unitFor(Axis axis, Range range) {
        double largest = Math.max(Math.abs(range.getLowerBound()), Math.abs(range.getUpperBound()));
        // An axis that ends just short of 1 V reads better in volts than in millivolts.
        return Notation.prefixed(axis.unit(), 1.25 * largest);
    }

    static ValueAxis of(Axis axis, Range range, Ticks ticks, Palette palette) {
        ValueAxis made = axis.logarithmic() ? new Logarithmic(range, ticks) : new Linear(range, ticks);
        String unit = ticks.labelUnit().isEmpty() ? ticks.unit().symbol() : "";
        made.setLabel(Markup.legal(unit.isEmpty() ? axis.title() : axis.title() + " (" + unit + ")"));
        made.setRange(range, false, false);
        made.setLabelFont(Fonts.LABEL);
        made.setLabelPaint(palette.ink());
        made.setTickLabelFont(Fonts.TEXT);
        made.setTickLabelPaint(palette.ink());
        made.setTickMarkPaint(palette.ink());
        made.setTickMarkOutsideLength(4);
        made.setMinorTickMarksVisible(true);
        made.setAxisLineVisible(false);
        return made;
    }

    @NonNullByDefault({})
    private static final class Linear extends NumberAxis {
        private static final long serialVersionUID = 1L;
        private final Range home;
        private final transient Ticks ticks;

        Linear(Range home, Ticks ticks) {
            this.home = home;
            this.ticks = ticks;
        }

        @Override
        protected void autoAdjustRange() {
            setRange(home, false, false);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks.linear(getRange(), area, edge);
        }
    }

    @NonNullByDefault({})
    private static final class Logarithmic extends LogAxis {
        private static final long serialVersionUID = 1L;
        private final Range home;
        private final transient Ticks ticks;

        Logarithmic(Range home, Ticks ticks) {
            this.home = home;
            this.ticks = ticks;
            setSmallestValue(Double.MIN_NORMAL);
        }

        @Override
        protected void autoAdjustRange() {
            setRange(home, false, false);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks.logarithmic(getRange(), area, edge);
        }

        // The inherited measures take every tick for a power with a raised exponent.
        @Override
        @SuppressWarnings("rawtypes")
        protected double findMaximumTickLabelWidth(List all, Graphics2D graphics, Rectangle2D area, boolean vertical) {
            double widest = 0;
            for (Object tick : all) {
                widest = Math.max(
                        widest, graphics.getFontMetrics(getTickLabelFont()).stringWidth(((NumberTick) tick).getText()));
            }
            return getTickLabelInsets().extendWidth(widest);
        }
    }
}
