package org.wavewright.solver.cavity.internal.geometry;

import java.util.BitSet;
import java.util.Objects;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;

/**
 * What lies between some close planes of one axis. Faces that are merely <i>offset</i> from each other leave nothing
 * there that does not go on to one side. A <i>film</i> does: it is a part, or a space, as thin as the layer.
 */
public final class LayerContent {
    /** A conductor is a plate, not a wire, if it is this many times as wide as it is thick. */
    private static final double PLATE_ASPECT = 10;

    private final Blocks blocks;
    private final Walls walls;
    private final int axis;
    private final int low;
    private final int high;
    private final BitSet metalPlanes = new BitSet();
    private boolean gap;
    private boolean wire;
    private boolean metalFilm;
    private double contrast;
    private double excess;
    private double excessVolume;

    /** Looks between two planes, given by their indices along an axis. */
    public LayerContent(Blocks blocks, Walls walls, int axis, int low, int high) {
        this.blocks = blocks;
        this.walls = walls;
        this.axis = axis;
        this.low = low;
        this.high = high;
        // Lines cross the layer through every block, face and edge. In their half-indices plane k is 2k, block k 2k +
        // 1.
        var line = new int[3];
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        for (line[next] = 0; line[next] <= 2 * blocks.count(next); line[next]++) {
            for (line[last] = 0; line[last] <= 2 * blocks.count(last); line[last]++) {
                followMetal(line);
                if (line[next] % 2 == 1 && line[last] % 2 == 1) {
                    followDielectric(new int[] {line[0] / 2, line[1] / 2, line[2] / 2});
                }
            }
        }
    }

    /** Tells whether it parts two conductors, whose capacitance then depends on its exact thickness. */
    public boolean isGap() {
        return gap;
    }

    /** Tells whether it holds a wire or a narrow strip, whose inductance depends on its exact width. */
    public boolean hasWire() {
        return wire;
    }

    public boolean hasMetalFilm() {
        return metalFilm;
    }

    public boolean hasFilm() {
        return metalFilm || contrast > 0;
    }

    /** Returns the largest ratio of permittivities between a dielectric film and its sides; 0 without such a film. */
    public double contrast() {
        return contrast;
    }

    /** Returns the most by which a film's permittivity exceeds that of its sides, times its thickness, in metres. */
    public double excess() {
        return excess;
    }

    /** Returns the area that a film of that excess would cover, in square metres; there must be one. */
    public double area() {
        return excessVolume / excess;
    }

    /** Returns the planes, in rising order, on which metal begins or ends, or the box does. */
    public int[] metalPlanes() {
        return metalPlanes.stream().toArray();
    }

    private void followMetal(int[] line) {
        boolean below = isMetal(line, 2 * low - 1);
        boolean above = isMetal(line, 2 * high + 1);
        boolean before = below;
        boolean met = false;
        boolean thick = false;
        for (int at = 2 * low; at <= 2 * high + 1; at++) {
            boolean here = isMetal(line, at);
            if (here != before || at == 0 || at == 2 * blocks.count(axis)) {
                metalPlanes.set(at / 2);
            }
            gap |= here && met && !before;
            thick |= here && at % 2 == 1;
            met |= here;
            before = here;
        }
        if (thick && !below && !above) {
            metalFilm = true;
            wire |= !isBesidePlate(line);
        }
    }

    private boolean isBesidePlate(int[] line) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        double least = PLATE_ASPECT * (blocks.plane(axis, high) - blocks.plane(axis, low));
        int[] from = {line[0] / 2 - 2, line[1] / 2 - 2, line[2] / 2 - 2};
        int[] to = {line[0] / 2 + 2, line[1] / 2 + 2, line[2] / 2 + 2};
        from[axis] = low;
        to[axis] = high;
        return blocks.anyWithin(
                from,
                to,
                block -> blocks.isMetal(block)
                        && Math.min(blocks.length(next, block[next]), blocks.length(last, block[last])) >= least);
    }

    /** Tells whether a place on a line is in metal or on its surface. Nothing lies beyond the box. */
    private boolean isMetal(int[] line, int at) {
        int[] place = Blocks.with(line, axis, at);
        if (at < 0 || at > 2 * blocks.count(axis)) {
            return false;
        }
        int[] from = {Math.floorDiv(place[0] - 1, 2), Math.floorDiv(place[1] - 1, 2), Math.floorDiv(place[2] - 1, 2)};
        int[] to = {place[0] / 2 + 1, place[1] / 2 + 1, place[2] / 2 + 1};
        return blocks.anyWithin(from, to, block -> {
            boolean metal = blocks.isMetal(block);
            for (int normal = 0; normal < 3; normal++) {
                int plane = place[normal] / 2;
                metal |= place[normal] % 2 == 0
                        && (blocks.isSheet(normal, Blocks.with(block, normal, plane))
                                || plane == 0 && walls.low(normal) == Boundary.ELECTRIC
                                || plane == blocks.count(normal) && walls.high(normal) == Boundary.ELECTRIC);
            }
            return metal;
        });
    }

    private void followDielectric(int[] column) {
        double sum = 0;
        for (int layer = low; layer < high; layer++) {
            int[] block = Blocks.with(column, axis, layer);
            IsotropicDielectric own = blocks.medium(block);
            IsotropicDielectric below = blocks.reaches(block, axis, low - 1) ? mediumAt(column, low - 1) : null;
            IsotropicDielectric above = blocks.reaches(block, axis, high) ? mediumAt(column, high) : null;
            if (!blocks.isMetal(block) && !Objects.equals(own, below) && !Objects.equals(own, above)) {
                double one = (below != null ? below : above != null ? above : own).permittivity();
                double other = above != null ? above.permittivity() : one;
                contrast = Math.max(contrast, own.permittivity() / Math.min(one, other));
                contrast = Math.max(contrast, Math.max(one, other) / own.permittivity());
                sum += Math.max(0, own.permittivity() - Math.max(one, other)) * blocks.length(axis, layer);
            }
        }
        excess = Math.max(excess, sum);
        excessVolume += sum
                * blocks.length((axis + 1) % 3, column[(axis + 1) % 3])
                * blocks.length((axis + 2) % 3, column[(axis + 2) % 3]);
    }

    private IsotropicDielectric mediumAt(int[] column, int layer) {
        return blocks.medium(Blocks.with(column, axis, layer));
    }
}
