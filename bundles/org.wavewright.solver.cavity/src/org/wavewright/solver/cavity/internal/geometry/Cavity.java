package org.wavewright.solver.cavity.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.numerics.Require;

/**
 * A closed box {@code 0 < x < a, 0 < y < b, 0 < z < c}, in metres. Where fillings overlap the later one holds, metal
 * displaces them all, and the rest is vacuum.
 *
 * @param metals perfectly conducting bricks and sheets
 */
public record Cavity(double a, double b, double c, List<Filling> fillings, List<Region> metals, Walls walls) {
    /** Coordinates closer than this fraction of the box differ by rounding only. */
    public static final double ROUNDING = 1e-9;

    public Cavity {
        Require.positive("width a (m)", a);
        Require.positive("height b (m)", b);
        Require.positive("length c (m)", c);
        fillings = List.copyOf(fillings);
        metals = List.copyOf(metals);
        double[] sides = {a, b, c};
        fillings.forEach(filling -> requireInside(filling.region(), sides, 0));
        metals.forEach(metal -> requireInside(metal, sides, 1));
    }

    public double side(int axis) {
        return new double[] {a, b, c}[axis];
    }

    /** Returns every brick and sheet. */
    public List<Region> regions() {
        return Stream.concat(fillings.stream().map(Filling::region), metals.stream())
                .toList();
    }

    public boolean hasSheets() {
        return metals.stream().anyMatch(metal -> flatAxes(metal) > 0);
    }

    /** Returns the number of axes along which a region has no thickness. */
    public long flatAxes(Region region) {
        return IntStream.range(0, 3)
                .filter(axis -> region.along(axis).length() <= ROUNDING * side(axis))
                .count();
    }

    private static void requireInside(Region region, double[] sides, int flatAxesAllowed) {
        int flatAxes = 0;
        for (int axis = 0; axis < 3; axis++) {
            Span span = region.along(axis);
            double slack = ROUNDING * sides[axis];
            if (span.low() < -slack || span.high() > sides[axis] + slack) {
                throw new IllegalArgumentException("a part reaches from " + span.low() + " to " + span.high()
                        + " m along " + "xyz".charAt(axis) + ", outside the box, which ends at " + sides[axis] + " m");
            }
            flatAxes += span.length() <= slack ? 1 : 0;
        }
        if (flatAxes > flatAxesAllowed) {
            throw new IllegalArgumentException("a dielectric needs a volume and metal an area, but one is " + region);
        }
    }
}
