package org.wavewright.solver.planar.internal.feed;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.mesh.Gap;

/**
 * The coordinates of a feed: s, which rises into the layout, and the position across it.
 *
 * @param sense 1 if s rises with the axis, and else −1
 * @param origin where s is 0 on the axis, in metres
 */
public record FeedAxis(Direction axis, int sense, double origin) {
    /** The s of a position on the axis. */
    public double inward(double position) {
        return sense * (position - origin);
    }

    /** The s of a point of the plan, which has z as its y. */
    public double inward(Coordinate point) {
        return inward(axis == Direction.Z ? point.y : point.x);
    }

    public double across(Coordinate point) {
        return axis == Direction.Z ? point.x : point.y;
    }

    public Coordinate point(double inward, double across) {
        double along = origin + sense * inward;
        return axis == Direction.Z ? new Coordinate(across, along) : new Coordinate(along, across);
    }

    /** The part of a strip between two values of s. */
    public Rectangle piece(Span across, double from, double to) {
        var box = new Envelope(point(from, across.low()), point(to, across.high()));
        return new Rectangle(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    /** A line across a strip. */
    public Gap cut(Span across, double height, double inward) {
        Coordinate start = point(inward, across.low());
        Coordinate end = point(inward, across.high());
        return new Gap(height, start.x, start.y, end.x, end.y);
    }
}
