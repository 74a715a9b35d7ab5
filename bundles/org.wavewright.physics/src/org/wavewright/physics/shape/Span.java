package org.wavewright.physics.shape;

/** A stretch of an axis. Its ends may be equal, and may be infinite. */
public record Span(double low, double high) {
    public static final Span WHOLE_AXIS = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Span {
        if (!(low <= high)) {
            throw new IllegalArgumentException("a span must ascend, but goes from " + low + " m to " + high + " m");
        }
    }

    public static Span at(double position) {
        return new Span(position, position);
    }

    public static Span centred(double centre, double length) {
        return new Span(centre - length / 2, centre + length / 2);
    }

    public double length() {
        return high - low;
    }

    /** Whether a position lies in it or on one of its ends. */
    public boolean contains(double position) {
        return low <= position && position <= high;
    }
}
