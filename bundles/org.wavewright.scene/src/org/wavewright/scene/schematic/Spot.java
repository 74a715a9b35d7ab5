package org.wavewright.scene.schematic;

import org.eclipse.jdt.annotation.Nullable;

/** A point of a schematic, in diagram units with y downwards; or a direction. */
public record Spot(int x, int y) {
    /** The spacing of the grid on which pins and wires lie. */
    public static final int GRID = 20;

    /** The nearest point of the grid. */
    public static Spot snapped(double x, double y) {
        return new Spot(GRID * (int) Math.round(x / GRID), GRID * (int) Math.round(y / GRID));
    }

    /** The least multiple of the grid that is not below a length. */
    public static int roundUp(double length) {
        return GRID * (int) Math.ceil(length / GRID);
    }

    public Spot plus(Spot direction, int times) {
        return new Spot(x + times * direction.x, y + times * direction.y);
    }

    /** Turned clockwise about the origin. */
    public Spot turned(int quarterTurns) {
        return quarterTurns == 0 ? this : new Spot(-y, x).turned(quarterTurns - 1);
    }

    /** The length of the shortest wire to another point. */
    int distance(Spot other) {
        return Math.abs(x - other.x) + Math.abs(y - other.y);
    }

    /** A record's own hash is the same for many points of a grid. */
    @Override
    public int hashCode() {
        return x * 92_821 + y;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spot spot && x == spot.x && y == spot.y;
    }
}
