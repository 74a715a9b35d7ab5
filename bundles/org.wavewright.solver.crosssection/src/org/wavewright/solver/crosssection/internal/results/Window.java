package org.wavewright.solver.crosssection.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * The part of a cross-section that a picture of its field shows, in metres.
 *
 * @param partial whether some signal conductors lie outside it
 */
record Window(double left, double bottom, double right, double top, boolean partial) {
    private static final double WIDEST_ASPECT = 6;
    private static final int POINTS = 3000;

    static Window around(SectionGeometry geometry) {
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
