package org.wavewright.solver.planar.internal.periodic;

import java.util.Random;
import java.util.stream.IntStream;
import org.wavewright.core.product.Dispersion;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** Seeded cells over the range that the engine is meant for. */
public final class RandomCells {
    private static final int KINDS = 6;

    private static final double MM = Cells.MM;

    private RandomCells() {}

    /** By turns a meander, a comb, a slanted bar, a disc, two levels, and a patch on a via. */
    static PlanarShapes of(int seed) {
        var random = new Random(7919L * seed + 1);
        random.nextDouble();
        double height = between(random, 0.1, 2) * MM;
        double width = between(random, 0.2, 2) * MM;
        double gap = between(random, 0.05, 2) * MM;
        double length = between(random, 3, 25) * width;
        double pitch = width + gap;
        Boundary top = random.nextBoolean() ? Boundary.ELECTRIC : Boundary.MAGNETIC;
        LayerStack stack = Cells.stack(
                top, Cells.layer(height, between(random, 2, 12)), Cells.layer(between(random, 0.5, 4) * height, 1));
        double clearance = between(random, 0.1, 2) * width;
        Bounds walls = Bounds.walls(random.nextBoolean() ? 0 : -clearance, length + clearance);
        Patch finger = Cells.sheet(new Rectangle(0, gap / 2, length, width), height);
        double slant = 0.8 * width;
        return switch (seed % KINDS) {
            case 0 -> Cells.meander(length, width, gap, stack);
            case 1 -> Cells.cell(walls, pitch, stack, finger);
            case 2 ->
                Cells.cell(
                        walls,
                        pitch + slant,
                        stack,
                        Cells.sheet(
                                Outline.through(
                                        0,
                                        gap / 2,
                                        length,
                                        gap / 2 + slant,
                                        length,
                                        pitch - gap / 2 + slant,
                                        0,
                                        pitch - gap / 2),
                                height));
            case 3 ->
                Cells.cell(
                        Bounds.walls(-width / 2 - clearance, width / 2 + clearance),
                        pitch,
                        stack,
                        Cells.sheet(new Disc(0, pitch / 2, width / 2), height));
            case 4 ->
                Cells.cell(
                        walls,
                        pitch,
                        stack,
                        finger,
                        Cells.sheet(new Rectangle(length / 2, gap / 2, length / 2, width / 2), height / 2));
            default ->
                Cells.cell(
                        Bounds.walls(-width / 2 - clearance, width / 2 + clearance),
                        pitch,
                        stack,
                        Cells.sheet(new Rectangle(-width / 2, gap / 2, width, width), height),
                        new Patch("via", new Disc(0, pitch / 2, width / 8), new Span(0, height), Metal.PERFECT));
        };
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** The largest relative distance of a cell's frequencies from those of a finer run, over their error estimate. */
    public static double errorOverEstimate(int seed) {
        Dispersion.Request request = Cells.branches(2, 25, 130);
        Dispersion usual = Cells.solve(of(seed), request);
        return distance(usual, Cells.solve(of(seed), request, PeriodicLayout.USUAL_TOLERANCE / 4))
                / usual.error().relative().orElseThrow();
    }

    static double distance(Dispersion one, Dispersion other) {
        double[] first = Cells.frequencies(one);
        double[] second = Cells.frequencies(other);
        if (first.length != second.length) {
            throw new AssertionError("one run has " + first.length + " waves and the other " + second.length);
        }
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] / second[i] - 1))
                .max()
                .orElseThrow();
    }
}
