package org.wavewright.solver.cavity.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavewright.physics.stack.Boundary;

/** The six sides of the box, in the order low x, high x, low y, high y, low z, high z. */
public record Walls(List<Boundary> sides) {
    public static final Walls METAL = new Walls(Collections.nCopies(6, Boundary.ELECTRIC));

    public Walls {
        if (sides.size() != 6) {
            throw new IllegalArgumentException("a box has 6 walls, not " + sides.size());
        }
        if (sides.contains(Boundary.OPEN) || sides.contains(Boundary.PERIODIC)) {
            throw new IllegalArgumentException("every wall of a cavity must be electric or magnetic");
        }
        sides = List.copyOf(sides);
    }

    public Boundary low(int axis) {
        return sides.get(2 * axis);
    }

    public Boundary high(int axis) {
        return sides.get(2 * axis + 1);
    }

    /** Returns these walls with another at the high end of an axis. */
    public Walls withHigh(int axis, Boundary wall) {
        var changed = new ArrayList<>(sides);
        changed.set(2 * axis + 1, wall);
        return new Walls(changed);
    }
}
