package org.wavewright.solver.cavity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Walls;

/** The modes of an empty box between any walls, in closed form. */
public final class EmptyBox {
    private static final int INDICES = 12;

    private EmptyBox() {}

    /** Returns the lowest frequencies in hertz, each as often as it has modes, given the three sides in metres. */
    public static List<Double> lowest(int count, Walls walls, double... sides) {
        var frequencies = new ArrayList<Double>();
        for (int code = 0; code < INDICES * INDICES * INDICES; code++) {
            int[] indices = {code % INDICES, code / INDICES % INDICES, code / INDICES / INDICES};
            var halfWaves = new double[3];
            double square = 0;
            for (int axis = 0; axis < 3; axis++) {
                halfWaves[axis] = indices[axis] + (walls.low(axis) == walls.high(axis) ? 0 : 0.5);
                square += Math.pow(halfWaves[axis] / sides[axis], 2);
            }
            if (square > 0) {
                frequencies.addAll(Collections.nCopies(
                        polarisations(walls, halfWaves), PhysicalConstants.SPEED_OF_LIGHT / 2 * Math.sqrt(square)));
            }
        }
        return frequencies.stream().sorted().limit(count).toList();
    }

    /** Counts the components that the walls allow, less one if they could also make up a gradient. */
    private static int polarisations(Walls walls, double[] halfWaves) {
        boolean[] allowed = {true, true, true};
        boolean gradient = true;
        for (int axis = 0; axis < 3; axis++) {
            if (halfWaves[axis] == 0) {
                boolean electric = walls.low(axis) == Boundary.ELECTRIC;
                gradient &= !electric;
                for (int component = 0; component < 3; component++) {
                    allowed[component] &= electric == (component == axis);
                }
            }
        }
        int components = (allowed[0] ? 1 : 0) + (allowed[1] ? 1 : 0) + (allowed[2] ? 1 : 0);
        return components - (gradient ? 1 : 0);
    }
}
