package org.wavewright.solver.tube.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Shape;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;

/** The part of a circuit's cross-section that is worth showing. */
final class CircuitExtent {
    private CircuitExtent() {}

    /** The least span along an axis that holds another, and every wall and face of a body that is not infinitely far. */
    static Span around(Span held, SolidShapes cell, Direction axis) {
        DoubleSummaryStatistics ends = Stream.concat(
                        Stream.of(held, cell.along(axis).span()),
                        cell.bodies().stream().map(body -> body.solid().along(axis)))
                .flatMapToDouble(span -> DoubleStream.of(span.low(), span.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Span(ends.getMin(), ends.getMax());
    }

    /** A box over the part of two spans that lies within two others. */
    static Shape.Box clipped(Span x, Span y, Span xWindow, Span yWindow, Fill fill) {
        double left = clamp(x.low(), xWindow);
        double bottom = clamp(y.low(), yWindow);
        return new Shape.Box(left, bottom, clamp(x.high(), xWindow) - left, clamp(y.high(), yWindow) - bottom, fill);
    }

    static double clamp(double value, Span window) {
        return Math.max(window.low(), Math.min(window.high(), value));
    }
}
