package org.wavewright.core.plot;

import java.util.List;

/**
 * A vector that oscillates, such as a surface current, on polygons of a plane. It can be played through its cycle: at
 * the phase φ it is the real part of its value times exp(+jφ).
 *
 * @param colour the colour bar, for the vector's magnitude
 * @param facets small enough that the vector is nearly constant on each. Later ones cover earlier ones.
 */
public record PhasorPlot(String name, String title, Axis x, Axis y, Axis colour, List<Facet> facets) implements Plot {
    /**
     * A polygon, and the real and imaginary parts of the vector on it.
     *
     * @param corners x0, y0, x1, y1 and so on
     * @param outRe of the component out of the plane, which adds to the colour but has no arrow
     */
    public record Facet(double[] corners, double xRe, double xIm, double yRe, double yIm, double outRe, double outIm) {
        public Facet {
            if (corners.length < 6 || corners.length % 2 != 0) {
                throw new IllegalArgumentException(
                        "a facet needs three or more pairs of coordinates, but has " + corners.length + " numbers");
            }
        }

        /** For a vector that lies in the plane. */
        public Facet(double[] corners, double xRe, double xIm, double yRe, double yIm) {
            this(corners, xRe, xIm, yRe, yIm, 0, 0);
        }

        /** The component along x at a phase, in radians. */
        public double xAt(double phase) {
            return xRe * Math.cos(phase) - xIm * Math.sin(phase);
        }

        /** The component along y at a phase, in radians. */
        public double yAt(double phase) {
            return yRe * Math.cos(phase) - yIm * Math.sin(phase);
        }

        /** The length of the vector at a phase, in radians. */
        public double magnitudeAt(double phase) {
            double x = xAt(phase);
            double y = yAt(phase);
            double out = outRe * Math.cos(phase) - outIm * Math.sin(phase);
            return Math.sqrt(x * x + y * y + out * out);
        }

        /** The greatest length in a cycle: the major half axis of its ellipse. */
        public double peak() {
            double real = xRe * xRe + yRe * yRe + outRe * outRe;
            double imaginary = xIm * xIm + yIm * yIm + outIm * outIm;
            double mixed = xRe * xIm + yRe * yIm + outRe * outIm;
            return Math.sqrt((real + imaginary + Math.hypot(real - imaginary, 2 * mixed)) / 2);
        }
    }

    public PhasorPlot {
        facets = List.copyOf(facets);
    }

    /** The current on one level of thin metal in A/m, seen from above, with the axes of a layout's plan in metres. */
    public static PhasorPlot ofCurrent(String name, String title, List<Facet> facets) {
        return new PhasorPlot(
                name, title, Axis.of("x", "m"), Axis.of("y", "m"), Axis.of("Surface current", "A/m"), facets);
    }
}
