package org.wavewright.core.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavewright.numerics.Require;

/**
 * The cross-section of a uniform beam along z, in metres, in the coordinates of the structure's shapes.
 *
 * @param x of its centre
 * @param y of its centre
 * @param width along x
 * @param thickness along y
 * @param round whether it is the disc within that square, and not a rectangle
 */
public record BeamSection(double x, double y, double width, double thickness, boolean round) {
    private static final int NODES_ACROSS = 12;
    private static final int NODES_UP = 8;
    private static final int RINGS = 6;
    private static final int SPOKES = 16;

    /** A node of a quadrature over the section. The weights of all add up to 1. */
    public record Sample(double x, double y, double weight) {}

    public BeamSection {
        Require.finite("the beam's x (m)", x);
        Require.finite("the beam's y (m)", y);
        Require.atLeast("the beam's width (m)", width, 0);
        Require.atLeast("the beam's thickness (m)", thickness, 0);
    }

    /** A line, for the field at one point. */
    public static BeamSection point(double x, double y) {
        return sheet(x, y, 0, 0);
    }

    public static BeamSection sheet(double x, double y, double width, double thickness) {
        return new BeamSection(x, y, width, thickness, false);
    }

    public static BeamSection disc(double x, double y, double radius) {
        return new BeamSection(x, y, 2 * radius, 2 * radius, true);
    }

    /** In square metres. */
    public double area() {
        return width * thickness * (round ? Math.PI / 4 : 1);
    }

    /** The mean of a function of x and y, by {@link #samples}. */
    public double mean(DoubleBinaryOperator function) {
        double sum = 0;
        for (Sample sample : samples()) {
            sum += sample.weight() * function.applyAsDouble(sample.x(), sample.y());
        }
        return sum;
    }

    /** Gauss's nodes, which average a field that falls by e<sup>8</sup> over the beam to 1e-6. A sheet's form a grid. */
    public List<Sample> samples() {
        var samples = new ArrayList<Sample>();
        if (round) {
            GaussIntegrator areas = rule(RINGS, width);
            for (int ring = 0; ring < areas.getNumberOfPoints(); ring++) {
                double radius = width / 2 * Math.sqrt(areas.getPoint(ring) + 0.5);
                for (int spoke = 0; spoke < SPOKES; spoke++) {
                    double angle = 2 * Math.PI * (spoke + 0.5) / SPOKES;
                    samples.add(new Sample(
                            x + radius * Math.cos(angle),
                            y + radius * Math.sin(angle),
                            areas.getWeight(ring) / SPOKES));
                }
            }
            return samples;
        }
        GaussIntegrator across = rule(NODES_ACROSS, width);
        GaussIntegrator up = rule(NODES_UP, thickness);
        for (int j = 0; j < up.getNumberOfPoints(); j++) {
            for (int i = 0; i < across.getNumberOfPoints(); i++) {
                samples.add(new Sample(
                        x + width * across.getPoint(i),
                        y + thickness * up.getPoint(j),
                        across.getWeight(i) * up.getWeight(j)));
            }
        }
        return samples;
    }

    private static GaussIntegrator rule(int nodes, double extent) {
        return Rules.FACTORY.legendre(extent == 0 ? 1 : nodes, -0.5, 0.5);
    }

    /** The factory remembers its rules, and is safe for several threads. */
    private static final class Rules {
        static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
    }
}
