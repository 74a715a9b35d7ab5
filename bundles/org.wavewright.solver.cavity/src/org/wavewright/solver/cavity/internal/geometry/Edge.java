package org.wavewright.solver.cavity.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.physics.stack.Boundary;

/**
 * A line along which the field is singular, where a plane of one axis meets a plane of the next.
 *
 * @param axis the first of the two axes across the edge; the second is {@code (axis + 1) % 3}
 * @param plane index of the plane along the first axis
 * @param nextPlane index of the plane along the second
 */
public record Edge(int axis, int plane, int nextPlane, Kind kind) {
    /** The four blocks round an edge, in order, as steps back from the planes. */
    private static final int[][] QUADRANTS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    /** The kinds of edge, strongest first. */
    public enum Kind {
        /** The rim of a sheet: the field grows as r^(-1/2). */
        KNIFE,
        /** The edge of a metal brick: r^(-1/3). */
        METAL_CORNER,
        /** The edge of a dielectric brick: weaker, by how much depends on the contrast. */
        DIELECTRIC_CORNER
    }

    /** Returns the second of the two axes across the edge. */
    public int nextAxis() {
        return (axis + 1) % 3;
    }

    /** Lists the edges of some blocks between given walls. */
    public static List<Edge> allOf(Blocks blocks, Walls walls) {
        var edges = new ArrayList<Edge>();
        for (int axis = 0; axis < 3; axis++) {
            for (int plane = 0; plane <= blocks.count(axis); plane++) {
                for (int nextPlane = 0; nextPlane <= blocks.count((axis + 1) % 3); nextPlane++) {
                    strongest(blocks, walls, axis, plane, nextPlane).ifPresent(edges::add);
                }
            }
        }
        return edges;
    }

    private static Optional<Edge> strongest(Blocks blocks, Walls walls, int axis, int plane, int nextPlane) {
        var at = new int[3];
        at[axis] = plane;
        at[(axis + 1) % 3] = nextPlane;
        int along = (axis + 2) % 3;
        var kinds = new ArrayList<Kind>();
        for (at[along] = 0; at[along] < blocks.count(along); at[along]++) {
            kindAt(blocks, walls, axis, at).ifPresent(kinds::add);
        }
        return kinds.stream().min(Enum::compareTo).map(kind -> new Edge(axis, plane, nextPlane, kind));
    }

    /** Walks round the edge, seeing the mirror image behind a wall, and measures the widest wedge free of metal. */
    private static Optional<Kind> kindAt(Blocks blocks, Walls walls, int axis, int[] at) {
        int next = (axis + 1) % 3;
        var closed = new boolean[4];
        var permittivity = new double[4];
        for (int q = 0; q < 4; q++) {
            int[] block = at.clone();
            block[axis] = Math.max(0, Math.min(at[axis] - QUADRANTS[q][0], blocks.count(axis) - 1));
            block[next] = Math.max(0, Math.min(at[next] - QUADRANTS[q][1], blocks.count(next) - 1));
            permittivity[q] = blocks.medium(block).permittivity();
            int normal = q % 2 == 0 ? axis : next;
            closed[q] = blocks.isMetal(block)
                    || blocks.isShorted(normal, Blocks.with(block, normal, at[normal]))
                    || at[normal] == 0 && walls.low(normal) == Boundary.ELECTRIC
                    || at[normal] == blocks.count(normal) && walls.high(normal) == Boundary.ELECTRIC;
        }
        int openInARow = 0;
        int most = 0;
        for (int q = 0; q < 8; q++) {
            openInARow = closed[q % 4] ? 0 : openInARow + 1;
            most = Math.max(most, openInARow);
        }
        boolean layered = permittivity[0] == permittivity[1] && permittivity[2] == permittivity[3]
                || permittivity[0] == permittivity[3] && permittivity[1] == permittivity[2];
        return switch (most) {
            case 3 -> Optional.of(Kind.KNIFE);
            case 2 -> Optional.of(Kind.METAL_CORNER);
            case 8 -> layered ? Optional.empty() : Optional.of(Kind.DIELECTRIC_CORNER);
            default -> Optional.empty();
        };
    }
}
