package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.stack.LayerStack;

/**
 * Equal conductors along x, centred on x = 0 and linked at alternate ends. Conductor n, from 0, is centred on
 * z = (n + 1/2) pitch, and the first link lies at the high end. The links lie within the conductors' length, with square
 * corners. Each is as wide as the stretch that it joins, but takes at most half of that stretch's length.
 *
 * @param stretches of each conductor, from low x to high
 * @param pitch in metres
 * @param heights of the metal, from its underside to its top
 */
public record Serpentine(List<Stretch> stretches, double pitch, Span heights, Metal metal) {
    /** Conductors times stretches. */
    private static final int MOST_PIECES = 20_000;

    /** A part of a conductor that has one width, in metres. */
    public record Stretch(double length, double width) {}

    public Serpentine {
        stretches = List.copyOf(stretches);
        Require.atLeast("the number of stretches", stretches.size(), 1);
        for (Stretch stretch : stretches) {
            Require.positive("the length of a conductor (m)", stretch.length);
            Require.positive("the width of a conductor (m)", stretch.width);
            Require.positive("the gap between conductors (m)", pitch - stretch.width);
        }
    }

    /** Where a stretch begins along x; for the number of stretches, where the last one ends. */
    public double startOf(int stretch) {
        return lengthOf(stretch) - lengthOf(stretches.size()) / 2;
    }

    /**
     * So many conductors with nothing around them but the stack, and a port at each free end: a feed line
     * that carries a thin conductor straight on, or a source from the floor to a thick one.
     *
     * @throws IllegalArgumentException if they are too many
     */
    public PlanarShapes line(LayerStack stack, int conductors) {
        if (conductors < 1 || conductors > MOST_PIECES / stretches.size()) {
            throw new IllegalArgumentException("the shapes of this line can have from 1 to "
                    + MOST_PIECES / stretches.size() + " conductors, not " + conductors);
        }
        List<Outline> pieces = conductors(conductors);
        for (int n = 0; n + 1 < conductors; n++) {
            pieces.add(link(n % 2 == 0, centreOf(n), centreOf(n + 1)));
        }
        List<GeometricPort> ports = List.of(port("in", 0, false), port("out", conductors - 1, conductors % 2 == 1));
        return new PlanarShapes(Bounds.NONE, Bounds.NONE, stack, joined(pieces), ports);
    }

    /** One period, which has two conductors. It is cut in the middle of a link at the low end. */
    public PlanarShapes cell(LayerStack stack) {
        List<Outline> pieces = conductors(2);
        pieces.add(link(false, 0, centreOf(0)));
        pieces.add(link(true, centreOf(0), centreOf(1)));
        pieces.add(link(false, centreOf(1), 2 * pitch));
        return new PlanarShapes(Bounds.NONE, Bounds.cell(0, 2 * pitch), stack, joined(pieces), List.of());
    }

    private List<Outline> conductors(int count) {
        var pieces = new ArrayList<Outline>();
        for (int i = 0; i < stretches.size(); i++) {
            var along = new Span(startOf(i), startOf(i + 1));
            for (int n = 0; n < count; n++) {
                pieces.add(box(along, Span.centred(centreOf(n), stretches.get(i).width)));
            }
        }
        return pieces;
    }

    private Outline link(boolean atHighEnd, double from, double to) {
        Stretch last = stretchAt(atHighEnd);
        double width = Math.min(last.width, last.length / 2);
        double end = endAt(atHighEnd);
        return box(atHighEnd ? new Span(end - width, end) : new Span(end, end + width), new Span(from, to));
    }

    private GeometricPort port(String name, int conductor, boolean atHighEnd) {
        Span end = Span.at(endAt(atHighEnd));
        Span across = Span.centred(centreOf(conductor), stretchAt(atHighEnd).width);
        return heights.length() == 0
                ? new GeometricPort.Edge(name, new Brick(end, heights, across), Direction.X, !atHighEnd, 0)
                : new GeometricPort.Lumped(name, new Brick(end, new Span(0, heights.low()), across), Direction.Y);
    }

    private List<Patch> joined(List<Outline> pieces) {
        return Outline.union(pieces, 0).stream()
                .map(outline -> new Patch("line", outline, heights, metal))
                .toList();
    }

    /** Unlike a rectangle it keeps both its edges exactly, so pieces that meet leave no crack. */
    private static Outline box(Span x, Span z) {
        return Outline.through(x.low(), z.low(), x.high(), z.low(), x.high(), z.high(), x.low(), z.high());
    }

    private Stretch stretchAt(boolean highEnd) {
        return stretches.get(highEnd ? stretches.size() - 1 : 0);
    }

    private double endAt(boolean highEnd) {
        return startOf(highEnd ? stretches.size() : 0);
    }

    private double centreOf(int conductor) {
        return (conductor + 0.5) * pitch;
    }

    private double lengthOf(int stretchCount) {
        return stretches.stream()
                .limit(stretchCount)
                .mapToDouble(Stretch::length)
                .sum();
    }
}
