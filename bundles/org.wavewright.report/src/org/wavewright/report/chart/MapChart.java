package org.wavewright.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.w3c.dom.Element;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Plot;

/** A field map. Its colour bar is the second range axis, and so always as tall as the map. */
final class MapChart extends TrueScalePlot {
    private static final long serialVersionUID = 1L;
    private static final double BAR_GAP = 12;
    private static final double BAR_WIDTH = 14;
    private static final int BAR_STEPS = 128;

    private final transient ColourScale colours;
    private transient Consumer<Element> animation = svg -> {};

    /** The axes of a map, and their ends. */
    private record Frame(Axis x, Axis y, Range xs, Range ys) {
        static Frame of(MapPlot plot) {
            return new Frame(plot.x(), plot.y(), range(plot.x(), plot.xs()), range(plot.y(), plot.ys()));
        }

        /** The margin is the same all round, and keeps a long thin line from making a sliver of the frame. */
        static Frame of(PhasorValues values) {
            PhasorPlot plot = values.plot();
            Range xs = range(plot.x(), values.coordinates(0));
            Range ys = range(plot.y(), values.coordinates(1));
            double size = Math.max(xs.getLength(), ys.getLength());
            return new Frame(plot.x(), plot.y(), widened(xs, size), widened(ys, size));
        }

        boolean hasSameScale() {
            return x.unit().equals(y.unit()) && !x.logarithmic() && !y.logarithmic();
        }

        OptionalDouble aspect() {
            return hasSameScale() ? OptionalDouble.of(ys.getLength() / xs.getLength()) : OptionalDouble.empty();
        }

        private static Range range(Axis axis, double[] values) {
            return new AxisRange(axis).include(values).withMargin(0);
        }

        private static Range widened(Range range, double size) {
            double half = Math.max(range.getLength() / 2 + 0.03 * size, 0.15 * size);
            return new Range(range.getCentralValue() - half, range.getCentralValue() + half);
        }
    }

    private MapChart(Frame frame, Axis colour, ColourScale colours, Palette palette) {
        super(frame.hasSameScale());
        this.colours = colours;
        Range x = frame.xs;
        Range y = frame.ys;
        var xTicks = new Ticks(Axes.unitFor(frame.x, frame.hasSameScale() ? Range.combine(x, y) : x), false);
        var yTicks = frame.hasSameScale() ? xTicks : new Ticks(Axes.unitFor(frame.y, y), false);
        var colourTicks = new Ticks(Axes.unitFor(colour, colours.range()), false);
        setDomainAxis(Axes.of(frame.x, x, xTicks, palette));
        setRangeAxis(Axes.of(frame.y, y, yTicks, palette));
        setRangeAxis(1, Axes.of(colour, colours.range(), colourTicks, palette));
        setRangeAxisLocation(1, AxisLocation.BOTTOM_OR_RIGHT);
        setAxisOffset(new RectangleInsets(0, 0, 0, BAR_GAP + BAR_WIDTH));
        setDomainGridlinesVisible(false);
        setRangeGridlinesVisible(false);
        setFixedLegendItems(new LegendItemCollection());
    }

    static XYPlot of(MapPlot plot, Palette palette) {
        ColourScale colours = ColourScale.of(plot);
        var chart = new MapChart(Frame.of(plot), plot.colour(), colours, palette);
        chart.addAnnotation(new Overlay(new MapPainter(plot, colours)::paint));
        return chart;
    }

    static XYPlot of(PhasorValues values, Palette palette) {
        Axis colour = values.plot().colour();
        double top = colour.max().orElseGet(values::strongest);
        Range range = new AxisRange(colour)
                .include(colour.logarithmic() ? top / 100 : 0, top)
                .withMargin(0);
        var colours = new ColourScale(range, colour.logarithmic(), false);
        var chart = new MapChart(Frame.of(values), colour, colours, palette);
        var painter = new PhasorPainter(values, colours);
        chart.addAnnotation(new Overlay(painter::paint));
        chart.animation = painter::animateIn;
        return chart;
    }

    /** Height over width of a map, if its axes share a scale. */
    static OptionalDouble aspect(Plot plot) {
        if (plot instanceof PhasorPlot phasors) {
            return Frame.of(new PhasorValues(phasors, OptionalDouble.empty())).aspect();
        }
        return plot instanceof MapPlot map ? Frame.of(map).aspect() : OptionalDouble.empty();
    }

    /** Adds what moves to the SVG that it has just been drawn as. */
    void animateIn(Element svg) {
        animation.accept(svg);
    }

    @Override
    @NonNullByDefault({})
    public void drawOutline(Graphics2D graphics, Rectangle2D area) {
        super.drawOutline(graphics, area);
        ValueAxis axis = getRangeAxis(1);
        double left = area.getMaxX() + BAR_GAP;
        double step = area.getHeight() / BAR_STEPS;
        for (int i = 0; i < BAR_STEPS; i++) {
            double top = area.getY() + i * step;
            graphics.setPaint(new Color(colours.rgb(axis.java2DToValue(top + step / 2, area, RectangleEdge.RIGHT))));
            // Each step runs on under the next, or antialiasing would leave seams.
            graphics.fill(new Rectangle2D.Double(left, top, BAR_WIDTH, Math.min(step + 2, area.getMaxY() - top)));
        }
        super.drawOutline(graphics, new Rectangle2D.Double(left, area.getY(), BAR_WIDTH, area.getHeight()));
    }
}
