package org.wavewright.ui.results.internal.plot;

import java.util.Optional;
import java.util.stream.Collectors;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.report.chart.MapValues;
import org.wavewright.report.chart.PhasorValues;

/** A point of a plot, in SI, and its values in words. On curves it is a computed point, never one in between. */
record Reading(double x, double y, String text) {
    private static final int SMITH_DIGITS = 4;

    /** What lies nearest to a place on the canvas; nothing outside the frame. */
    static Optional<Reading> at(Picture picture, int screenX, int screenY) {
        if (!picture.frame().contains(screenX, screenY)) {
            return Optional.empty();
        }
        Plot plot = picture.order().content().plot();
        double x = picture.viewport().x().valueAt(picture.shareX(screenX));
        double y = picture.viewport().y().valueAt(picture.shareY(screenY));
        if (plot instanceof MapPlot map) {
            return Optional.of(onMap(map.x(), x, map.y(), y, map.colour(), new MapValues(map).at(x, y)));
        } else if (plot instanceof PhasorPlot map) {
            double value = new PhasorValues(map, picture.order().content().phase()).at(x, y);
            return Optional.of(onMap(map.x(), x, map.y(), y, map.colour(), value));
        }
        return nearest(picture, screenX, screenY).map(point -> point.describedIn(plot));
    }

    private static Reading onMap(Axis across, double x, Axis up, double y, Axis colour, double value) {
        String place = valueOn(across, x, 4) + ",  " + valueOn(up, y, 4);
        return new Reading(x, y, Double.isNaN(value) ? place : place + ",  " + valueOn(colour, value, 4));
    }

    /** Its text is only the curve's label. */
    private static Optional<Reading> nearest(Picture picture, int screenX, int screenY) {
        Optional<Reading> nearest = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (XYDataset curve : picture.curves()) {
            String label = Picture.labelOf(curve);
            int count = picture.order().content().hides(label) ? 0 : curve.getItemCount(0);
            for (int i = 0; i < count; i++) {
                double x = picture.screenX(curve.getXValue(0, i));
                double y = picture.screenY(curve.getYValue(0, i));
                double distance = (x - screenX) * (x - screenX) + (y - screenY) * (y - screenY);
                if (distance < least && picture.frame().intersects(x - 1, y - 1, 2, 2)) {
                    least = distance;
                    nearest = Optional.of(
                            new Reading(curve.getXValue(0, i), curve.getYValue(0, i), label + shareIn(curve, i)));
                }
            }
        }
        return nearest;
    }

    /** The edge of a stacked area is the sum up to there, so its own height is told beside that. */
    private static String shareIn(XYDataset curve, int point) {
        return curve instanceof YIntervalSeriesCollection area
                ? " alone: " + Notation.number(area.getEndYValue(0, point) - area.getStartYValue(0, point), 4)
                : "";
    }

    private Reading describedIn(Plot plot) {
        String values = plot instanceof LinePlot lines
                ? valueOn(lines.x(), x, 6) + ",  " + valueOn(lines.y(), y, 6)
                : keyIn(plot) + reflection();
        return new Reading(x, y, text.isEmpty() ? values : values + "  (" + text + ")");
    }

    /** A Smith chart has no axis for the frequency, which is the first key of the row that holds the point. */
    private String keyIn(Plot plot) {
        for (Trace trace : KeptTraces.tracesOf(plot)) {
            Table table = trace.table();
            int real = table.indexOf(trace.x());
            int imaginary = table.indexOf(trace.y());
            for (int row = 0; row < table.rowCount(); row++) {
                if (holds(table, row, real, x) && holds(table, row, imaginary, y)) {
                    int found = row;
                    return table.columns().stream()
                            .filter(column -> column.key()
                                    && column.type() == Column.Type.NUMBER
                                    && !table.isEmpty(found, table.indexOf(column.name())))
                            .map(column -> Notation.format(table.number(found, column.name()), column.unit()) + ",  ")
                            .collect(Collectors.joining());
                }
            }
        }
        return "";
    }

    private static boolean holds(Table table, int row, int column, double value) {
        return !table.isEmpty(row, column) && table.number(row, column) == value;
    }

    private String reflection() {
        double toOpen = (1 - x) * (1 - x) + y * y;
        String impedance = toOpen == 0
                ? "∞"
                : Notation.number((1 - x * x - y * y) / toOpen, SMITH_DIGITS)
                        + (y < 0 ? " − j" : " + j")
                        + Notation.number(2 * Math.abs(y) / toOpen, SMITH_DIGITS);
        return "Γ = " + Notation.number(Math.hypot(x, y), SMITH_DIGITS) + " ∠ "
                + Notation.number(Math.toDegrees(Math.atan2(y, x)), SMITH_DIGITS) + "°,  z = " + impedance;
    }

    private static String valueOn(Axis axis, double value, int digits) {
        return axis.title() + " = " + Notation.format(value, axis.unit(), digits);
    }
}
