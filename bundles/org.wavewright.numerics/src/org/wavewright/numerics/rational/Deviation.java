package org.wavewright.numerics.rational;

/**
 * How errors are measured, for entries of the order of one such as scattering parameters. An error is absolute, but counts
 * for more in a small entry, so that a stop band keeps its level and its phase.
 */
final class Deviation {
    /** The error of a smaller entry is relative to its size over this. */
    private static final double SMALL = 1e-4;

    /** Any more would ask for digits that rounding has taken. */
    private static final double MOST_EMPHASIS = 1e3;

    private Deviation() {}

    /** By how much the error of an entry of this size is multiplied. */
    static double emphasis(double size) {
        return size >= SMALL ? 1 : Math.min(MOST_EMPHASIS, SMALL / size);
    }

    /** The same for the entry whose real part is at this index. */
    static double emphasis(double[] entries, int index) {
        return emphasis(Math.sqrt(entries[index] * entries[index] + entries[index + 1] * entries[index + 1]));
    }

    /** The largest over all entries, whose sizes are given apart; infinite if any is not a number. */
    static double between(double[] one, double[] other, double[] sizes) {
        double largest = 0;
        for (int e = 0; e < one.length; e += 2) {
            double re = one[e] - other[e];
            double im = one[e + 1] - other[e + 1];
            largest = Math.max(largest, Math.sqrt(re * re + im * im) * emphasis(sizes, e));
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }
}
