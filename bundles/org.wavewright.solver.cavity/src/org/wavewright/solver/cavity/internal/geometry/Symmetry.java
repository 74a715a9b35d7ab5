package org.wavewright.solver.cavity.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wavewright.physics.stack.Boundary;

/**
 * The mirror planes of a cavity. Each mode has an electric or a magnetic wall on every one of them, so the part below
 * them is solved once for each combination.
 *
 * @param part the blocks below all mirror planes
 * @param axes the axes whose middle is a mirror plane
 * @param classes the walls of the part, for each combination; the last is magnetic on every mirror plane
 */
public record Symmetry(Blocks part, List<Integer> axes, List<Walls> classes) {
    /** Finds the mirror planes of a cavity. */
    public static Symmetry of(Cavity cavity) {
        Blocks whole = Blocks.of(cavity);
        var symmetry = new Symmetry(whole, List.of(), List.of(cavity.walls()));
        for (int axis = 0; axis < 3; axis++) {
            if (cavity.walls().low(axis) == cavity.walls().high(axis) && isMirrored(whole, axis)) {
                symmetry = symmetry.halved(axis);
            }
        }
        return symmetry;
    }

    /** Takes a cavity whole, whatever its symmetry. */
    public static Symmetry ignored(Cavity cavity) {
        return new Symmetry(Blocks.of(cavity), List.of(), List.of(cavity.walls()));
    }

    /** Names a class by the wall on each mirror plane, such as "y:E z:M". */
    public String nameOf(Walls walls) {
        return axes.isEmpty()
                ? "none"
                : axes.stream()
                        .map(axis -> "xyz".charAt(axis) + (walls.high(axis) == Boundary.ELECTRIC ? ":E" : ":M"))
                        .collect(Collectors.joining(" "));
    }

    /** Returns the walls under which the part shows all its edges. */
    public Walls mostOpen() {
        return classes.get(classes.size() - 1);
    }

    /** Returns the walls under which the part shows all its gaps between conductors. */
    public Walls mostClosed() {
        return classes.get(0);
    }

    private Symmetry halved(int axis) {
        var moreAxes = new ArrayList<>(axes);
        moreAxes.add(axis);
        var moreClasses = new ArrayList<Walls>();
        for (Walls walls : classes) {
            moreClasses.add(walls.withHigh(axis, Boundary.ELECTRIC));
            moreClasses.add(walls.withHigh(axis, Boundary.MAGNETIC));
        }
        return new Symmetry(part.lowerHalf(axis), List.copyOf(moreAxes), List.copyOf(moreClasses));
    }

    private static boolean isMirrored(Blocks blocks, int axis) {
        int count = blocks.count(axis);
        double side = blocks.plane(axis, count);
        for (int index = 0; index < count; index++) {
            int mirror = count - index;
            boolean alike = Math.abs(blocks.plane(axis, index) + blocks.plane(axis, mirror) - side)
                            <= Cavity.ROUNDING * side
                    && blocks.holdsAcross(
                            axis,
                            index,
                            at -> blocks.isSheet(axis, at) == blocks.isSheet(axis, Blocks.with(at, axis, mirror))
                                    && blocks.areAlikeAlong(axis, at, Blocks.with(at, axis, mirror - 1)));
            if (!alike) {
                return false;
            }
        }
        return true;
    }
}
