package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * The part of a cross-section that a picture of its field shows, in metres.
 *
 * @param partial whether some signal conductors lie outside it
 */
record Window(double left, double bottom, double right, double top, boolean partial) {
    private static final double WIDEST_ASPECT = 6;
    private static final int POINTS = 3000;
    private static final int CHORDS = 12;

    static Window around(SectionGeometry geometry) {
        SectionShapes shapes = geometry.shapes();
        if (shapes.y().low() == Boundary.OPEN || !shapes.x().equals(Bounds.NONE)) {
            return whole(geometry);
        }
        List<Rectangle> signals = geometry.signals().stream()
                .sorted(Comparator.comparingDouble(Rectangle::left))
                .toList();
        double left = signals.get(0).left();
        double right = signals.stream().mapToDouble(Rectangle::right).max().orElseThrow();
        double low = signals.stream().mapToDouble(Rectangle::bottom).min().orElseThrow();
        double high = signals.stream().mapToDouble(Rectangle::top).max().orElseThrow();
        double ceiling = geometry.stack().isCovered() ? geometry.stack().height() : Double.POSITIVE_INFINITY;
        double margin = Math.min(
                geometry.stack().isCovered() ? 0.6 * ceiling : 1.6 * high, 2 * Math.max(right - left, high - low));
        double bottom = low < 2 * margin ? 0 : low - margin;
        double top = ceiling - high < 2 * margin ? ceiling : high + margin;
        double widest = WIDEST_ASPECT * (top - bottom);
        if (right - left + 2 * margin <= widest) {
            return new Window(left - margin, bottom, right + margin, top, false);
        }
        double edge = signals.get((signals.size() - 1) / 2).right();
        return new Window(edge - widest / 2, bottom, edge + widest / 2, top, true);
    }

    /** All of it with a margin, unless that would leave the signal conductors too small to see. */
    private static Window whole(SectionGeometry geometry) {
        SectionShapes shapes = geometry.shapes();
        Rectangle all = Partition.extent(shapes);
        double left =
                geometry.signals().stream().mapToDouble(Rectangle::left).min().orElseThrow();
        double right =
                geometry.signals().stream().mapToDouble(Rectangle::right).max().orElseThrow();
        double low =
                geometry.signals().stream().mapToDouble(Rectangle::bottom).min().orElseThrow();
        double high =
                geometry.signals().stream().mapToDouble(Rectangle::top).max().orElseThrow();
        double reach = WIDEST_ASPECT / 2 * Math.max(right - left, high - low);
        boolean surrounded = all.left() < left && all.right() > right && all.bottom() < low && all.top() > high;
        double margin =
                (surrounded && geometry.stack().layers().isEmpty() ? 0.05 : 0.4) * Math.max(all.width(), all.height());
        reach = geometry.stack().layers().isEmpty() ? Double.POSITIVE_INFINITY : reach;
        return new Window(
                Math.max(shapes.x().span().low(), Math.max(all.left() - margin, left - reach)),
                Math.max(shapes.y().span().low(), Math.max(all.bottom() - margin, low - reach)),
                Math.min(shapes.x().span().high(), Math.min(all.right() + margin, right + reach)),
                Math.min(shapes.y().span().high(), Math.min(all.top() + margin, high + reach)),
                false);
    }

    /** Returns the visible parts of all edges, each as x0, y0, x1, y1 and so on. */
    List<double[]> edgesOf(SectionShapes shapes) {
        var lines = new ArrayList<double[]>();
        double size = right - left + top - bottom;
        for (Edge edge : Partition.of(shapes, size).edges()) {
            Curve curve = edge.curve();
            int chords = curve.isStraight() ? 1 : CHORDS;
            for (int i = 0; i < chords; i++) {
                visible(curve.part((double) i / chords, (i + 1.0) / chords)).ifPresent(lines::add);
            }
        }
        return lines;
    }

    /** Cuts a chord back to each side in turn. */
    private Optional<double[]> visible(Curve chord) {
        double[][] insides = {
            {chord.x0() - left, chord.x1() - left},
            {right - chord.x0(), right - chord.x1()},
            {chord.y0() - bottom, chord.y1() - bottom},
            {top - chord.y0(), top - chord.y1()}
        };
        double from = 0;
        double to = 1;
        for (double[] inside : insides) {
            double crossing = inside[0] / (inside[0] - inside[1]);
            from = inside[0] >= 0 ? from : inside[1] > 0 ? Math.max(from, crossing) : 1;
            to = inside[0] >= 0 && inside[1] < 0 ? Math.min(to, crossing) : to;
        }
        var line = new Curve(chord.x0(), chord.y0(), chord.x1(), chord.y1(), 0);
        return from < to
                ? Optional.of(new double[] {line.x(from), line.y(from), line.x(to), line.y(to)})
                : Optional.empty();
    }

    double[] xs() {
        return evenly(left, right);
    }

    double[] ys() {
        return evenly(bottom, top);
    }

    /** Returns the outline of the visible part of a rectangle, as x0, y0, x1, y1 and so on; empty if none shows. */
    Optional<double[]> outline(double x0, double y0, double x1, double y1) {
        if (x1 < left || x0 > right || y1 < bottom || y0 > top) {
            return Optional.empty();
        }
        double west = Math.max(x0, left);
        double east = Math.min(x1, right);
        double south = Math.max(y0, bottom);
        double north = Math.min(y1, top);
        return Optional.of(new double[] {west, south, east, south, east, north, west, north, west, south});
    }

    private double[] evenly(double from, double to) {
        double step = Math.sqrt((right - left) * (top - bottom) / POINTS);
        int cells = 4 * (int) Math.ceil((to - from) / step / 4);
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> i == cells ? to : from + (to - from) * i / cells)
                .toArray();
    }
}
