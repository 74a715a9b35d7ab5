package org.wavewright.physics.shape;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.util.GeometricShapeFactory;
import org.wavewright.numerics.Require;

/** A filled circle. A ring is a disc under a smaller one. */
public record Disc(double centreU, double centreV, double radius) implements Profile {
    private static final int FEWEST_CHORDS = 8;

    public Disc {
        Require.finite("the centre of a disc (m)", centreU + centreV);
        Require.positive("the radius of a disc (m)", radius);
    }

    @Override
    public boolean isCurved() {
        return true;
    }

    @Override
    public Span u() {
        return Span.centred(centreU, 2 * radius);
    }

    @Override
    public Span v() {
        return Span.centred(centreV, 2 * radius);
    }

    @Override
    public double area() {
        return Math.PI * radius * radius;
    }

    @Override
    public boolean contains(double u, double v) {
        return Math.hypot(u - centreU, v - centreV) <= radius;
    }

    @Override
    public Geometry toGeometry(double deviation) {
        Require.atLeast("the deviation from a circle (m)", deviation, 1e-12 * radius);
        // A chord over the angle 2π/n lies r (1 − cos(π/n)) inside the circle.
        double chords = Math.PI / Math.acos(1 - Math.min(1, deviation / radius));
        var factory = new GeometricShapeFactory();
        factory.setCentre(new Coordinate(centreU, centreV));
        factory.setSize(2 * radius);
        // A multiple of four keeps the circle's mirror planes and its extent.
        factory.setNumPoints(Math.max(FEWEST_CHORDS, 4 * (int) Math.ceil(chords / 4)));
        return factory.createCircle();
    }
}
