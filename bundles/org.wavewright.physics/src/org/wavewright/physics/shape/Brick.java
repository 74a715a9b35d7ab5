package org.wavewright.physics.shape;

/** A brick with faces along the axes. It is a sheet if it has no thickness along one, and a layer if it has no end. */
public record Brick(Span x, Span y, Span z) implements Solid {
    @Override
    public Span along(Direction axis) {
        return switch (axis) {
            case X -> x;
            case Y -> y;
            case Z -> z;
        };
    }

    /** For a method that numbers the axes from 0. */
    public Span along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    @Override
    public boolean contains(double atX, double atY, double atZ) {
        return x.contains(atX) && y.contains(atY) && z.contains(atZ);
    }
}
