package org.wavewright.core.product;

import java.util.Arrays;
import java.util.List;
import org.wavewright.numerics.Require;

/** The crossings of three lists of positions, in metres, in the coordinates of a structure's shapes. */
public record FieldGrid(double[] xs, double[] ys, double[] zs) {
    public FieldGrid {
        for (double[] positions : List.of(xs, ys, zs)) {
            Require.atLeast("the number of positions along an axis", positions.length, 1);
            Arrays.stream(positions).forEach(position -> Require.finite("a position (m)", position));
        }
    }

    /** The number of points. */
    public int size() {
        return Math.multiplyExact(Math.multiplyExact(xs.length, ys.length), zs.length);
    }

    /** The number of the point at {@code xs[i]}, {@code ys[j]} and {@code zs[k]}. */
    public int index(int i, int j, int k) {
        return (i * ys.length + j) * zs.length + k;
    }

    /** The x, y and z of the point with a number. */
    public double[] point(int index) {
        return new double[] {xs[index / zs.length / ys.length], ys[index / zs.length % ys.length], zs[index % zs.length]
        };
    }
}
