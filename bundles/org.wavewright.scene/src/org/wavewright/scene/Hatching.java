package org.wavewright.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Parallel lines clipped to a polygon, so that a canvas needs neither patterns nor clipping. */
final class Hatching {
    private Hatching() {}

    /** Returns the segments x0, y0, x1, y1, leaving out the lines that miss the canvas. */
    static List<double[]> of(double[] polygon, double degrees, double spacing, Rect canvas) {
        double cosine = Math.cos(Math.toRadians(degrees));
        double sine = Math.sin(Math.toRadians(degrees));
        double[] turned = turn(polygon, cosine, sine);
        double[] own = heights(turned);
        double[] visible = heights(turn(canvas.corners(), cosine, sine));
        double last = Math.min(own[own.length - 1], visible[visible.length - 1]);
        var segments = new ArrayList<double[]>();
        for (double y = Math.ceil(Math.max(own[0], visible[0]) / spacing) * spacing; y < last; y += spacing) {
            double[] crossings = crossings(turned, y);
            for (int i = 0; i + 1 < crossings.length; i += 2) {
                segments.add(turn(new double[] {crossings[i], y, crossings[i + 1], y}, cosine, -sine));
            }
        }
        return segments;
    }

    private static double[] crossings(double[] polygon, double y) {
        double[] found = new double[polygon.length / 2];
        int count = 0;
        for (int from = 0; from < polygon.length; from += 2) {
            int to = (from + 2) % polygon.length;
            if (polygon[from + 1] <= y != polygon[to + 1] <= y) {
                double share = (y - polygon[from + 1]) / (polygon[to + 1] - polygon[from + 1]);
                found[count++] = polygon[from] + share * (polygon[to] - polygon[from]);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    private static double[] heights(double[] points) {
        double[] heights = new double[points.length / 2];
        Arrays.setAll(heights, i -> points[2 * i + 1]);
        Arrays.sort(heights);
        return heights;
    }

    private static double[] turn(double[] points, double cosine, double sine) {
        double[] turned = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            turned[i] = cosine * points[i] - sine * points[i + 1];
            turned[i + 1] = sine * points[i] + cosine * points[i + 1];
        }
        return turned;
    }
}
