package org.wavewright.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;

/** One plot of every kind. */
public final class SamplePlots {
    private SamplePlots() {}

    public static List<Plot> all() {
        Trace tangent = curve("ohm", 200, f -> 50 * Math.tan(f / 1e9)).labelled("Stub");
        Trace bars = curve("", 12, f -> Math.sin(f / 2e9)).styled(Trace.Style.BARS);
        Trace decay = curve("W", 60, f -> Math.exp(-f / 5e8));
        return List.of(
                LinePlot.of(
                                "pole",
                                "Pole",
                                tangent,
                                curve("ohm", 9, f -> f / 1e8).labelled("Points").styled(Trace.Style.MARKERS))
                        .plus(new LinePlot.Band("Stop band", true, 2e9, 3e9))
                        .plus(new LinePlot.Band("Limit", false, 100, 100)),
                LinePlot.of("bars", "Bars", bars),
                LinePlot.of(
                                "log",
                                "Logarithmic",
                                decay,
                                curve("W", 60, f -> 1e7 / f).labelled("a"),
                                curve("W", 60, f -> 1e6 / f).labelled("b"))
                        .withX(Axis.of("Frequency", "Hz").asLogarithmic())
                        .withY(Axis.of("Power", "W").asLogarithmic()),
                smith(),
                travellingWave(),
                map("signed", (x, y) -> Math.sin(x * 628) * Math.sin(y * 314)),
                map(
                        "singular",
                        (x, y) -> Math.hypot(x - 5e-3, y - 5e-3) < 1e-3
                                ? Double.NaN
                                : 10 / Math.hypot(x - 5e-3, y - 5e-3)));
    }

    /** One wavelength of 2 A/m that runs anticlockwise round half a ring of radii 9 and 11 mm. */
    public static PhasorPlot travellingWave() {
        var facets = new ArrayList<PhasorPlot.Facet>();
        int count = 90;
        for (int i = 0; i < count; i++) {
            double a = Math.PI * i / count;
            double b = Math.PI * (i + 1) / count;
            double middle = (a + b) / 2;
            double real = 2 * Math.cos(2 * middle);
            double imaginary = -2 * Math.sin(2 * middle);
            double[] corners = {
                9e-3 * Math.cos(a), 9e-3 * Math.sin(a), 11e-3 * Math.cos(a), 11e-3 * Math.sin(a),
                11e-3 * Math.cos(b), 11e-3 * Math.sin(b), 9e-3 * Math.cos(b), 9e-3 * Math.sin(b)
            };
            double x = -Math.sin(middle);
            double y = Math.cos(middle);
            facets.add(new PhasorPlot.Facet(corners, x * real, x * imaginary, y * real, y * imaginary));
        }
        return PhasorPlot.ofCurrent("current", "Current", facets);
    }

    /** A function of frequency up to 6 GHz; NaN makes an empty cell. */
    public static Trace curve(String unit, int points, DoubleUnaryOperator function) {
        Table.Builder table = Table.builder(
                "curve", "Curve", Column.number("frequency_hz", "Frequency", "Hz"), Column.number("y", "Value", unit));
        for (int i = 1; i <= points; i++) {
            double value = function.applyAsDouble(6e9 * i / points);
            table.row(6e9 * i / points, Double.isNaN(value) ? null : value);
        }
        return Trace.of(table.build(), "frequency_hz", "y");
    }

    static MapPlot map(String name, DoubleBinaryOperator field) {
        double[] xs = IntStream.rangeClosed(0, 80).mapToDouble(i -> i * 0.25e-3).toArray();
        double[] ys = IntStream.rangeClosed(0, 40).mapToDouble(j -> j * 0.25e-3).toArray();
        double[][] values = new double[ys.length][xs.length];
        var arrows = new ArrayList<MapPlot.Arrow>();
        for (int j = 0; j < ys.length; j++) {
            for (int i = 0; i < xs.length; i++) {
                values[j][i] = field.applyAsDouble(xs[i], ys[j]);
                if (i % 5 == 2 && j % 5 == 2) {
                    arrows.add(new MapPlot.Arrow(xs[i], ys[j], values[j][i], values[j][i] * j / 20));
                }
            }
        }
        double[] outline = {12e-3, 0, 12e-3, 4e-3, 20e-3, 4e-3};
        return new MapPlot(
                name,
                "Map",
                Axis.of("x", "m"),
                Axis.of("y", "m"),
                Axis.of("Field", "V/m"),
                xs,
                ys,
                values,
                List.of(outline),
                arrows);
    }

    private static SmithPlot smith() {
        Table.Builder table =
                Table.builder("s", "S", Column.number("re", "Real", ""), Column.number("im", "Imaginary", ""));
        for (int i = 0; i < 100; i++) {
            table.numbers((0.9 - 0.008 * i) * Math.cos(i / 10.0), -(0.9 - 0.008 * i) * Math.sin(i / 10.0));
        }
        return new SmithPlot(
                "smith",
                "Smith chart",
                List.of(Trace.of(table.build(), "re", "im").labelled("S11")));
    }
}
