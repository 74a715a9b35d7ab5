package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.Discretisation;

/** Pictures of the potential of modes, with arrows along the electric field. */
final class FieldMaps {
    private static final int CELLS_PER_ARROW = 4;
    /** Arrows grow as this power of the field; in proportion, only those at the edges would show. */
    private static final double COMPRESSION = 0.3;

    private FieldMaps() {}

    static List<MapPlot> of(
            SectionGeometry geometry,
            Discretisation elements,
            LineParameters line,
            int pictures,
            IProgressMonitor monitor) {
        int[] modes = spread(line.modes().size(), pictures);
        if (modes.length == 0) {
            return List.of();
        }

        Window window = Window.around(geometry);
        double[] xs = window.xs();
        double[] ys = window.ys();
        List<double[]> patterns = Arrays.stream(modes)
                .mapToObj(mode -> line.modes().get(mode).voltages().toArray())
                .toList();
        double[][][] volts = elements.potentials(patterns, xs, ys, monitor);
        List<MapPlot> maps = new ArrayList<>();
        for (int i = 0; i < modes.length; i++) {
            confine(volts[i], patterns.get(i));
            String name = ModeTables.nameOf(line, modes[i]);
            String of = line.isSymmetricPair() ? " of the " + name + " mode" : " of mode " + name;
            maps.add(new MapPlot(
                    "field_" + name,
                    "Potential and field" + (line.modes().size() > 1 ? of : "") + (window.partial() ? " (part)" : ""),
                    Axis.of("x", "m"),
                    Axis.of("y", "m"),
                    Axis.of("Potential", "V"),
                    xs,
                    ys,
                    volts[i],
                    outlines(geometry, window),
                    arrows(geometry, xs, ys, volts[i])));
        }
        return maps;
    }

    /** Returns at most {@code wanted} indices below {@code count}, evenly spread from the first to the last. */
    static int[] spread(int count, int wanted) {
        int taken = Math.min(count, wanted);
        return IntStream.range(0, taken)
                .map(i -> i == 0 ? 0 : i * (count - 1) / (taken - 1))
                .toArray();
    }

    /** No potential exceeds those of the metal; the picture's coarse mesh overshoots a little beside an edge. */
    private static void confine(double[][] volts, double[] applied) {
        double lowest = Arrays.stream(applied).reduce(0, Math::min);
        double highest = Arrays.stream(applied).reduce(0, Math::max);
        for (double[] row : volts) {
            Arrays.setAll(row, i -> Math.max(lowest, Math.min(highest, row[i])));
        }
    }

    private static List<double[]> outlines(SectionGeometry geometry, Window window) {
        if (!geometry.isRectangular()) {
            return window.edgesOf(geometry.shapes());
        }
        List<double[]> outlines = new ArrayList<>();
        double height = 0;
        for (Layer layer : geometry.stack().layers()) {
            height += layer.thickness();
            window.outline(window.left(), height, window.right(), height).ifPresent(outlines::add);
        }
        for (Rectangle each : geometry.conductors()) {
            // A thin strip in an interface would vanish in that line.
            double swell = Math.max(0, (window.right() - window.left()) / 300 - each.height()) / 2;
            window.outline(each.left(), each.bottom() - swell, each.right(), each.top() + swell)
                    .ifPresent(outlines::add);
        }
        return outlines;
    }

    private static List<MapPlot.Arrow> arrows(SectionGeometry geometry, double[] xs, double[] ys, double[][] volts) {
        List<MapPlot.Arrow> arrows = new ArrayList<>();
        for (int j = CELLS_PER_ARROW / 2; j < ys.length - 1; j += CELLS_PER_ARROW) {
            for (int i = CELLS_PER_ARROW / 2; i < xs.length - 1; i += CELLS_PER_ARROW) {
                double across = (volts[j][i - 1] - volts[j][i + 1]) / (xs[i + 1] - xs[i - 1]);
                double up = (volts[j - 1][i] - volts[j + 1][i]) / (ys[j + 1] - ys[j - 1]);
                double strength = Math.hypot(across, up);
                if (strength > 0 && !meetsMetal(geometry, xs[i - 1], ys[j - 1], xs[i + 1], ys[j + 1])) {
                    double scale = Math.pow(strength, COMPRESSION - 1);
                    arrows.add(new MapPlot.Arrow(xs[i], ys[j], across * scale, up * scale));
                }
            }
        }
        return arrows;
    }

    private static boolean meetsMetal(SectionGeometry geometry, double left, double bottom, double right, double top) {
        for (int i = 0; i < geometry.conductors().size(); i++) {
            Rectangle each = geometry.conductors().get(i);
            Profile profile = geometry.metals().get(i).profile();
            if (each.left() < right
                    && each.right() > left
                    && each.bottom() < top
                    && each.top() > bottom
                    && (profile instanceof Rectangle
                            || each.height() < top - bottom
                            || profile.contains(left, bottom)
                            || profile.contains(right, top)
                            || profile.contains(left, top)
                            || profile.contains(right, bottom))) {
                return true;
            }
        }
        return false;
    }
}
