package org.wavewright.physics.shape;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.wavewright.numerics.Require;

/** A rectangle along the axes. With no width or no height it is an ideally thin strip. */
public record Rectangle(double left, double bottom, double width, double height) implements Profile {
    public Rectangle {
        Require.finite("the left edge of a rectangle (m)", left);
        Require.finite("the lower edge of a rectangle (m)", bottom);
        Require.atLeast("the width of a rectangle (m)", width, 0);
        Require.atLeast("the height of a rectangle (m)", height, 0);
    }

    public static Rectangle of(Span u, Span v) {
        return new Rectangle(u.low(), v.low(), u.length(), v.length());
    }

    public double right() {
        return left + width;
    }

    public double top() {
        return bottom + height;
    }

    /** The shortest distance to another; zero if they touch or overlap. */
    public double distanceTo(Rectangle other) {
        double across = Math.max(0, Math.max(left - other.right(), other.left - right()));
        double up = Math.max(0, Math.max(bottom - other.top(), other.bottom - top()));
        return Math.sqrt(across * across + up * up);
    }

    /** The same, moved along u. */
    public Rectangle shifted(double distance) {
        return new Rectangle(left + distance, bottom, width, height);
    }

    @Override
    public Span u() {
        return new Span(left, right());
    }

    @Override
    public Span v() {
        return new Span(bottom, top());
    }

    @Override
    public double area() {
        return width * height;
    }

    @Override
    public boolean contains(double u, double v) {
        return u().contains(u) && v().contains(v);
    }

    @Override
    public Geometry toGeometry(double deviation) {
        return new GeometryFactory().toGeometry(new Envelope(left, right(), bottom, top()));
    }
}
