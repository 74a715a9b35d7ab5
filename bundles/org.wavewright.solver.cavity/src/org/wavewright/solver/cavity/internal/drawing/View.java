package org.wavewright.solver.cavity.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.RectangularCavity;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Parts;

/** One of the three views of a cavity, in the making. All parts are projected on it. */
final class View {

    private final Values values;
    private final Cavity cavity;
    private final int across;
    private final int up;
    private final List<DimensionLine> dimensions = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Map<DimensionLine.Side, Integer> levels = new HashMap<>();

    /** Takes the axes that run to the right and upwards. */
    View(RectangularCavity model, Values values, Cavity cavity, int across, int up) {

        this.values = values;
        this.cavity = cavity;
        this.across = across;
        this.up = up;
        for (int axis : List.of(across, up)) {
            DimensionLine.Side side = axis == across ? DimensionLine.Side.BELOW : DimensionLine.Side.LEFT;
            add("abc".substring(axis, axis + 1), axis, 0, cavity.side(axis), 0, side, model, Parts.SIDES.get(axis), 1);
        }
    }

    /** Tells whether an axis lies in the plane of the view. */
    boolean shows(int axis) {
        return axis == across || axis == up;
    }

    /** Returns the other axis in the plane of the view. */
    int other(int axis) {
        return across + up - axis;
    }

    /** Returns how many dimensions along an axis have been added. */
    int dimensionsAlong(int axis) {
        return levels.getOrDefault(outerSide(axis), 0);
    }

    /** Adds a dimension along an axis, above the box or to its right; {@code at} lies along the other axis. */
    void dimension(
            String symbol,
            int axis,
            double from,
            double to,
            double at,
            EObject owner,
            EAttribute attribute,
            double gain) {
        add(symbol, axis, from, to, at, outerSide(axis), owner, attribute, gain);
    }

    /** Lets a click on a region select an object. */
    void selectable(EObject object, Brick region) {
        Span u = region.along(across);
        Span v = region.along(up);
        parts.add(new Part(object, new Point(u.low(), v.low()), new Point(u.high(), v.high()), Optional.empty()));
    }

    /** Finishes the view; the fills are those of the cavity's dielectric bricks. */
    Drawing drawing(String name, String title, List<Fill> fills) {
        var shapes = new ArrayList<Shape>();
        shapes.add(new Shape.Box(0, 0, cavity.side(across), cavity.side(up), Fill.AIR));
        for (int n = 0; n < cavity.fillings().size(); n++) {
            shapes.add(box(cavity.fillings().get(n).region(), fills.get(n)));
        }
        cavity.metals().forEach(metal -> shapes.add(box(metal, Fill.METAL)));
        for (int axis : List.of(across, up)) {
            shapes.add(wall(axis, 0, cavity.walls().low(axis)));
            shapes.add(wall(axis, cavity.side(axis), cavity.walls().high(axis)));
        }
        return new Drawing(name, title, shapes, dimensions, parts);
    }

    private DimensionLine.Side outerSide(int axis) {
        return axis == across ? DimensionLine.Side.ABOVE : DimensionLine.Side.RIGHT;
    }

    private void add(
            String symbol,
            int axis,
            double from,
            double to,
            double at,
            DimensionLine.Side side,
            EObject owner,
            EAttribute attribute,
            double gain) {
        int level = levels.merge(side, 1, Integer::sum) - 1;
        dimensions.add(DimensionLine.of(symbol, point(axis, from, at), point(axis, to, at), side, level)
                .boundTo(owner, attribute, values, gain));
    }

    private Point point(int axis, double along, double at) {
        return axis == across ? new Point(along, at) : new Point(at, along);
    }

    private Shape box(Brick region, Fill fill) {
        Span u = region.along(across);
        Span v = region.along(up);
        return new Shape.Box(u.low(), v.low(), u.length(), v.length(), fill);
    }

    private Shape wall(int axis, double position, Boundary wall) {
        List<Point> ends = List.of(point(axis, position, 0), point(axis, position, cavity.side(other(axis))));
        return new Shape.Line(ends, wall == Boundary.ELECTRIC ? Shape.Stroke.WALL : Shape.Stroke.DASHED);
    }
}
