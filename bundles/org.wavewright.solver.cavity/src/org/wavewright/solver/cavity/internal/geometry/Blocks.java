package org.wavewright.solver.cavity.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;

/**
 * A cavity cut by a plane through every face and edge, into blocks of one material each. A block is addressed by its
 * three indices; a face by its normal and the block above it, whose index along the normal may be one past the last.
 */
public final class Blocks {
    private static final int METAL = -1;

    private final Cavity cavity;
    private final double[][] planes;
    private final List<IsotropicDielectric> media = new ArrayList<>(List.of(IsotropicDielectric.VACUUM));
    private final int[] materials;
    private final BitSet[] sheets = {new BitSet(), new BitSet(), new BitSet()};

    private Blocks(Cavity cavity, double[][] planes) {
        this.cavity = cavity;
        this.planes = planes;
        materials = new int[planes[0].length * planes[1].length * planes[2].length];
        for (Filling filling : cavity.fillings()) {
            if (!media.contains(filling.medium())) {
                media.add(filling.medium());
            }
            paint(filling.region(), media.indexOf(filling.medium()));
        }
        cavity.metals().forEach(metal -> paint(metal, METAL));
    }

    /** Cuts a cavity, leaving out planes across which nothing changes. */
    public static Blocks of(Cavity cavity) {
        var planes = new double[3][];
        Arrays.setAll(planes, axis -> planesOf(cavity, axis));
        var all = new Blocks(cavity, planes);
        var needed = new double[3][];
        Arrays.setAll(needed, axis -> IntStream.rangeClosed(0, all.count(axis))
                .filter(plane -> plane == 0 || plane == all.count(axis) || all.changesAt(axis, plane))
                .mapToDouble(plane -> planes[axis][plane])
                .toArray());
        return new Blocks(cavity, needed);
    }

    /** Returns the distinct coordinates of the walls and of all parts along an axis, in rising order. */
    public static double[] planesOf(Cavity cavity, int axis) {
        double side = cavity.side(axis);
        double[] all = cavity.regions().stream()
                .map(region -> region.along(axis))
                .flatMapToDouble(span -> DoubleStream.of(span.low(), span.high()))
                .sorted()
                .toArray();
        DoubleStream.Builder distinct = DoubleStream.builder().add(0);
        double last = 0;
        for (double position : all) {
            if (Math.min(position - last, side - position) > Cavity.ROUNDING * side) {
                distinct.add(position);
                last = position;
            }
        }
        return distinct.add(side).build().toArray();
    }

    /** Returns the half below the middle of an axis. */
    public Blocks lowerHalf(int axis) {
        double middle = cavity.side(axis) / 2;
        double[][] half = planes.clone();
        DoubleStream below = Arrays.stream(planes[axis]).filter(at -> at < middle * (1 - 2 * Cavity.ROUNDING));
        half[axis] = DoubleStream.concat(below, DoubleStream.of(middle)).toArray();
        return new Blocks(cavity, half);
    }

    public int count(int axis) {
        return planes[axis].length - 1;
    }

    public double plane(int axis, int index) {
        return planes[axis][index];
    }

    public double length(int axis, int block) {
        return planes[axis][block + 1] - planes[axis][block];
    }

    public boolean isMetal(int[] block) {
        return materials[index(block)] == METAL;
    }

    /** Returns the medium of a block; vacuum stands in for metal, where there is no field. */
    public IsotropicDielectric medium(int[] block) {
        return media.get(Math.max(0, materials[index(block)]));
    }

    /** Tells whether a sheet covers a face. */
    public boolean isSheet(int normal, int[] above) {
        return sheets[normal].get(index(above));
    }

    /** Tells whether a face is metal: a sheet, or the surface of a metal block inside the box. */
    public boolean isShorted(int normal, int[] above) {
        boolean inner = above[normal] > 0 && above[normal] < count(normal);
        return isSheet(normal, above) || inner && isMetal(above) != isMetal(with(above, normal, above[normal] - 1));
    }

    /** Tells whether two blocks hold the same material and the same sheets on their low faces along other axes. */
    boolean areAlikeAlong(int axis, int[] one, int[] other) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        return materials[index(one)] == materials[index(other)]
                && isSheet(next, one) == isSheet(next, other)
                && isSheet(last, one) == isSheet(last, other);
    }

    /** Tells whether a test holds for all addresses with a given index along an axis, those of high walls included. */
    boolean holdsAcross(int axis, int index, Predicate<int[]> test) {
        int[] from = with(new int[3], axis, index);
        int[] to = with(new int[] {count(0) + 1, count(1) + 1, count(2) + 1}, axis, index + 1);
        boolean[] holds = {true};
        forEach(from, to, block -> holds[0] &= test.test(block));
        return holds[0];
    }

    /** Tells whether a test holds for any block from one address up to, but not including, another. Either may lie outside. */
    boolean anyWithin(int[] from, int[] to, Predicate<int[]> test) {
        int[] first = IntStream.range(0, 3).map(axis -> Math.max(0, from[axis])).toArray();
        int[] end = IntStream.range(0, 3)
                .map(axis -> Math.min(count(axis), to[axis]))
                .toArray();
        boolean[] holds = {false};
        forEach(first, end, block -> holds[0] |= test.test(block));
        return holds[0];
    }

    /** Tells whether a straight way leads from a block to a layer along an axis, past no metal and no wall. */
    public boolean reaches(int[] block, int axis, int layer) {
        return layer >= 0
                && layer < count(axis)
                && IntStream.rangeClosed(Math.min(layer, block[axis]) + 1, Math.max(layer, block[axis]))
                        .noneMatch(plane -> isShorted(axis, with(block, axis, plane)));
    }

    /** Visits every block. The array handed over is used again for the next. */
    public void forEach(Consumer<int[]> visitor) {
        forEach(new int[3], new int[] {count(0), count(1), count(2)}, visitor);
    }

    /** Returns a copy of an address with one index replaced. */
    public static int[] with(int[] address, int axis, int index) {
        int[] changed = address.clone();
        changed[axis] = index;
        return changed;
    }

    private static void forEach(int[] from, int[] to, Consumer<int[]> visitor) {
        var at = new int[3];
        for (at[0] = from[0]; at[0] < to[0]; at[0]++) {
            for (at[1] = from[1]; at[1] < to[1]; at[1]++) {
                for (at[2] = from[2]; at[2] < to[2]; at[2]++) {
                    visitor.accept(at);
                }
            }
        }
    }

    private boolean changesAt(int axis, int plane) {
        return !holdsAcross(
                axis,
                plane,
                above -> !isSheet(axis, above) && areAlikeAlong(axis, above, with(above, axis, plane - 1)));
    }

    private void paint(Brick region, int material) {
        var from = new int[3];
        var to = new int[3];
        int normal = -1;
        for (int axis = 0; axis < 3; axis++) {
            Span span = region.along(axis);
            from[axis] = centresBelow(axis, span.low());
            to[axis] = centresBelow(axis, span.high());
            double slack = Cavity.ROUNDING * cavity.side(axis);
            if (span.length() <= slack && Math.abs(plane(axis, from[axis]) - span.low()) <= 2 * slack) {
                normal = axis;
                to[axis] = from[axis] + 1;
            }
        }
        if (normal < 0) {
            forEach(from, to, block -> materials[index(block)] = material);
        } else {
            BitSet faces = sheets[normal];
            forEach(from, to, face -> faces.set(index(face)));
        }
    }

    private int centresBelow(int axis, double position) {
        int blocks = 0;
        while (blocks < count(axis) && plane(axis, blocks) + length(axis, blocks) / 2 < position) {
            blocks++;
        }
        return blocks;
    }

    private int index(int[] block) {
        return (block[0] * planes[1].length + block[1]) * planes[2].length + block[2];
    }
}
