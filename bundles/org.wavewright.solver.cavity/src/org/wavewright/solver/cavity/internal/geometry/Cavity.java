package org.wavewright.solver.cavity.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;

/**
 * The shapes of a closed box {@code 0 < x < a, 0 < y < b, 0 < z < c}, in metres, sorted for meshing. Where fillings
 * overlap the later one holds, metal displaces them all, and the rest is vacuum.
 *
 * @param metals perfectly conducting bricks and sheets
 */
public record Cavity(double a, double b, double c, List<Filling> fillings, List<Brick> metals, Walls walls) {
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

    /**
     * Sorts a structure's shapes. All metal is taken as perfect.
     *
     * @throws IllegalArgumentException if they are not bricks of plain dielectric and then of metal, in a closed box
     */
    public static Cavity of(SolidShapes shapes) {
        List<Bounds> box = List.of(shapes.x(), shapes.y(), shapes.z());
        var walls = new Walls(box.stream()
                .flatMap(bounds -> Stream.of(bounds.low(), bounds.high()))
                .toList());
        if (box.stream().anyMatch(bounds -> bounds.span().low() != 0)) {
            throw new IllegalArgumentException("TLM needs a box with a corner at the origin");
        }
        var fillings = new ArrayList<Filling>();
        var metals = new ArrayList<Brick>();
        for (SolidShapes.Body body : shapes.bodies()) {
            if (body.solid() instanceof Brick brick && body.substance() instanceof Metal) {
                metals.add(brick);
            } else if (body.solid() instanceof Brick brick
                    && body.substance() instanceof IsotropicDielectric medium
                    && metals.isEmpty()) {
                fillings.add(new Filling(brick, medium));
            } else {
                throw new IllegalArgumentException(
                        "TLM takes bricks of isotropic dielectric and then bricks of metal, which '" + body.name()
                                + "' is not");
            }
        }
        return new Cavity(
                shapes.x().span().high(),
                shapes.y().span().high(),
                shapes.z().span().high(),
                fillings,
                metals,
                walls);
    }

    public double side(int axis) {
        return new double[] {a, b, c}[axis];
    }

    /** Returns every brick and sheet. */
    public List<Brick> regions() {
        return Stream.concat(fillings.stream().map(Filling::region), metals.stream())
                .toList();
    }

    public boolean hasSheets() {
        return metals.stream().anyMatch(metal -> flatAxes(metal) > 0);
    }

    /** Returns the number of axes along which a region has no thickness. */
    public long flatAxes(Brick region) {
        return IntStream.range(0, 3)
                .filter(axis -> region.along(axis).length() <= ROUNDING * side(axis))
                .count();
    }

    private static void requireInside(Brick region, double[] sides, int flatAxesAllowed) {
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
