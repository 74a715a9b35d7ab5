package org.wavewright.numerics.rational;

/**
 * An interpolant that has been checked over an interval, ends included.
 *
 * @param error estimates the largest in any entry; that of a small entry is less
 */
public record RationalPiece(double from, double to, Barycentric function, double error) {
    /** The relative error at which an entry still has a phase to differentiate. */
    private static final double RESOLVED = 1e-4;

    /** Whether a place is in the interval. */
    public boolean covers(double x) {
        return from <= x && x <= to;
    }

    /** Whether an entry of this size is known to four digits. */
    public boolean resolves(double size) {
        return error <= RESOLVED * size * Deviation.emphasis(size);
    }
}
