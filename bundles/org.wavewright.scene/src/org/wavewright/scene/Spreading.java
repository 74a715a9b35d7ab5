package org.wavewright.scene;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Moves labels along a line, as little as possible, until none overlaps another. */
final class Spreading {
    private Spreading() {}

    /** Returns new centres that keep the order of the wanted ones and, if there is room, lie between two limits. */
    static double[] centres(double[] wanted, double[] sizes, double least, double most) {
        int[] order = IntStream.range(0, wanted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> wanted[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        // Less the room that the labels before it take, the places must not fall: an isotonic regression.
        double[] packed = new double[order.length];
        double[] shifts = new double[order.length];
        double total = 0;
        for (int i = 0; i < order.length; i++) {
            packed[i] = total + sizes[order[i]] / 2;
            total += sizes[order[i]];
            shifts[i] = wanted[order[i]] - packed[i];
            poolBackwards(shifts, i);
        }
        double[] centres = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            centres[order[i]] = packed[i] + Math.max(least, Math.min(most - total, shifts[i]));
        }
        return centres;
    }

    private static void poolBackwards(double[] shifts, int last) {
        int first = last;
        double sum = shifts[last];
        while (first > 0 && shifts[first - 1] > sum / (last - first + 1)) {
            first--;
            sum += shifts[first];
        }
        for (int i = first; i <= last; i++) {
            shifts[i] = sum / (last - first + 1);
        }
    }
}
