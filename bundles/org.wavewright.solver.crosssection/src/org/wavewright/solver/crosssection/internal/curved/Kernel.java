package org.wavewright.solver.crosssection.internal.curved;

/** A Green's function G of the plane, for a source that lies at (dx, dy) from the target. */
public interface Kernel {
    /** How many numbers {@link #at} writes. */
    int VALUES = 5;

    /**
     * Writes G and its derivative along the source's normal, each as a real and an imaginary part, and then that
     * derivative of Laplace's G if it is wanted.
     *
     * @param along the part of (dx, dy) that lies along that normal
     */
    void at(double dx, double dy, double along, double[] values);

    /** The length over which it changes from a logarithm to something else; infinite if it never does. */
    default double depth() {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance beyond which it counts as zero. */
    default double range() {
        return Double.POSITIVE_INFINITY;
    }

    /** By how much it may be sharper in one direction than in another. */
    default double anisotropy() {
        return 1;
    }
}
