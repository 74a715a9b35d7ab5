package org.wavewright.report.chart;

import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.PhasorPlot.Facet;

/**
 * Reads the magnitude of a plot of phasors.
 *
 * @param phase in radians; nothing for the peak of the cycle
 */
public record PhasorValues(PhasorPlot plot, OptionalDouble phase) {
    /** A current is singular at every edge. So much of the area may saturate, so that the rest keeps its colours. */
    private static final double SATURATED = 0.02;

    /** The magnitude at a point; NaN where there is no facet. */
    public double at(double x, double y) {
        for (int i = plot.facets().size() - 1; i >= 0; i--) {
            double[] corners = plot.facets().get(i).corners();
            var outline = new Path2D.Double();
            outline.moveTo(corners[0], corners[1]);
            for (int corner = 2; corner < corners.length; corner += 2) {
                outline.lineTo(corners[corner], corners[corner + 1]);
            }
            if (outline.contains(x, y)) {
                return on(plot.facets().get(i));
            }
        }
        return Double.NaN;
    }

    /** The mean of a facet's corners along x, for the axis 0, or along y, for 1. */
    public static double centreOf(Facet facet, int axis) {
        double sum = 0;
        for (int i = axis; i < facet.corners().length; i += 2) {
            sum += facet.corners()[i];
        }
        return 2 * sum / facet.corners().length;
    }

    double on(Facet facet) {
        return phase.isPresent() ? facet.magnitudeAt(phase.getAsDouble()) : facet.peak();
    }

    /** The coordinates of all corners along an axis, which is 0 or 1. */
    double[] coordinates(int axis) {
        return plot.facets().stream()
                .flatMapToDouble(facet -> IntStream.range(0, facet.corners().length / 2)
                        .mapToDouble(corner -> facet.corners()[2 * corner + axis]))
                .toArray();
    }

    /** The top of the colour bar, which is the same at every phase. */
    double strongest() {
        List<double[]> peaks = plot.facets().stream()
                .map(facet -> new double[] {facet.peak(), areaOf(facet)})
                .filter(peak -> peak[0] > 0 && Double.isFinite(peak[0] + peak[1]))
                .sorted(Comparator.comparingDouble(peak -> -peak[0]))
                .toList();
        double spare = SATURATED * peaks.stream().mapToDouble(peak -> peak[1]).sum();
        for (double[] peak : peaks) {
            spare -= peak[1];
            if (spare <= 0) {
                return peak[0];
            }
        }
        return 1;
    }

    /** The phase at which the vector is strongest on the whole, for a picture that stands still. */
    double fullestPhase() {
        double cosine = 0;
        double sine = 0;
        for (Facet facet : plot.facets()) {
            double area = Double.isFinite(facet.peak()) ? areaOf(facet) : 0;
            if (area > 0) {
                cosine += area * (Math.pow(facet.magnitudeAt(0), 2) - Math.pow(facet.magnitudeAt(Math.PI / 2), 2));
                sine -= 2 * area * (facet.xRe() * facet.xIm() + facet.yRe() * facet.yIm());
            }
        }
        return Math.atan2(sine, cosine) / 2;
    }

    private static double areaOf(Facet facet) {
        double[] at = facet.corners();
        double twice = 0;
        for (int i = 2; i + 3 < at.length; i += 2) {
            twice += (at[i] - at[0]) * (at[i + 3] - at[1]) - (at[i + 2] - at[0]) * (at[i + 1] - at[1]);
        }
        return Math.abs(twice) / 2;
    }
}
