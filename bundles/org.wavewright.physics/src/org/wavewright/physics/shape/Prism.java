package org.wavewright.physics.shape;

/** A profile drawn out along an axis, such as a cylinder. It is a sheet if it has no length. */
public record Prism(Profile profile, Direction axis, Span length) implements Solid {
    @Override
    public Span along(Direction direction) {
        if (direction == axis) {
            return length;
        }
        return direction == axis.first() ? profile.u() : profile.v();
    }

    @Override
    public boolean contains(double x, double y, double z) {
        double[] point = {x, y, z};
        return length.contains(point[axis.ordinal()])
                && profile.contains(
                        point[axis.first().ordinal()], point[axis.second().ordinal()]);
    }
}
