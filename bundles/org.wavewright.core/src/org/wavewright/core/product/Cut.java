package org.wavewright.core.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Solid;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;

/**
 * A plane through bricks in a box, seen as in the drawings: y is up and x is across, and z stands in for either.
 *
 * @param position along the normal, in metres
 */
public record Cut(SolidShapes shapes, Direction normal, double position) {
    /** The axis that runs to the right. */
    public Direction across() {
        return normal == Direction.X ? Direction.Z : Direction.X;
    }

    /** The axis that runs upwards. */
    public Direction up() {
        return normal == Direction.Y ? Direction.Z : Direction.Y;
    }

    /** A name such as "xy". */
    public String name() {
        return "xyz".replace(letter(normal), "");
    }

    /** A phrase such as "z = 3.6 mm". */
    public String place() {
        return letter(normal) + " = " + Notation.format(position, "m", 3);
    }

    /** The points at some positions across and up. */
    public FieldGrid grid(double[] columns, double[] rows) {
        double[][] positions = {{position}, {position}, {position}};
        positions[across().ordinal()] = columns;
        positions[up().ordinal()] = rows;
        return new FieldGrid(positions[0], positions[1], positions[2]);
    }

    /** The number of a point of such a grid. */
    int index(FieldGrid grid, int column, int row) {
        int[] at = new int[3];
        at[across().ordinal()] = column;
        at[up().ordinal()] = row;
        return grid.index(at[0], at[1], at[2]);
    }

    /** The extent of the box along an axis. */
    Span side(Direction axis) {
        return shapes.along(axis).span();
    }

    /**
     * Plots a quantity, with the edges of the bodies that are cut. Solid metal is left blank.
     *
     * @param quantity at each point of {@code grid(columns, rows)}, by its number
     * @param lines more to draw, as in {@link MapPlot#outlines}
     */
    public MapPlot map(
            String name,
            String title,
            Axis colour,
            double[] columns,
            double[] rows,
            IntToDoubleFunction quantity,
            List<double[]> lines,
            List<MapPlot.Arrow> arrows) {
        var outlines = new ArrayList<double[]>();
        var metals = new ArrayList<Solid>();
        for (SolidShapes.Body body : shapes.bodies()) {
            Span u = body.solid().along(across());
            Span v = body.solid().along(up());
            if (body.solid().along(normal).contains(position)) {
                outlines.add(new double[] {
                    u.low(), v.low(), u.high(), v.low(), u.high(), v.high(), u.low(), v.high(), u.low(), v.low()
                });
                if (body.substance() instanceof Metal && u.length() > 0 && v.length() > 0) {
                    metals.add(body.solid());
                }
            }
        }
        outlines.addAll(lines);
        FieldGrid grid = grid(columns, rows);
        var values = new double[rows.length][columns.length];
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < columns.length; i++) {
                int index = index(grid, i, j);
                double[] point = grid.point(index);
                boolean inMetal = metals.stream().anyMatch(metal -> metal.contains(point[0], point[1], point[2]));
                values[j][i] = inMetal ? Double.NaN : quantity.applyAsDouble(index);
            }
        }
        return new MapPlot(name, title, axis(across()), axis(up()), colour, columns, rows, values, outlines, arrows);
    }

    private Axis axis(Direction axis) {
        return Axis.of(letter(axis), "m").from(side(axis).low()).to(side(axis).high());
    }

    private static String letter(Direction axis) {
        return axis.name().toLowerCase(Locale.ROOT);
    }
}
