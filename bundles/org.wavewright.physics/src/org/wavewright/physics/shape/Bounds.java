package org.wavewright.physics.shape;

import org.wavewright.numerics.Require;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** How far a structure reaches along one axis, and what ends it there. */
public record Bounds(Span span, Boundary low, Boundary high) {
    public static final Bounds NONE = new Bounds(Span.WHOLE_AXIS, Boundary.OPEN, Boundary.OPEN);

    public Bounds {
        Require.atLeast("the size of a structure (m)", Math.min(span.length(), 1), Double.MIN_NORMAL);
        if ((low == Boundary.PERIODIC) != (high == Boundary.PERIODIC)) {
            throw new IllegalArgumentException("a periodic side needs a periodic side opposite it");
        }
        if (low != Boundary.OPEN && Double.isInfinite(span.low())
                || high != Boundary.OPEN && Double.isInfinite(span.high())) {
            throw new IllegalArgumentException("only an open side can be infinitely far away");
        }
    }

    /** Between two metal walls. */
    public static Bounds walls(double low, double high) {
        return new Bounds(new Span(low, high), Boundary.ELECTRIC, Boundary.ELECTRIC);
    }

    /** One cell of a periodic structure. */
    public static Bounds cell(double low, double high) {
        return new Bounds(new Span(low, high), Boundary.PERIODIC, Boundary.PERIODIC);
    }

    /** From the floor of a stack to its top. */
    public static Bounds of(LayerStack stack) {
        double top = stack.top() == Boundary.OPEN ? Double.POSITIVE_INFINITY : stack.height();
        return new Bounds(new Span(0, top), Boundary.ELECTRIC, stack.top());
    }
}
