package org.wavewright.diagram.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.translation.Figures;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Point;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.figures.Circle;
import org.wavewright.model.figures.FigurePoint;
import org.wavewright.model.figures.FiguresPackage.Literals;
import org.wavewright.model.figures.Group;
import org.wavewright.model.figures.Path;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.Polygon;
import org.wavewright.model.figures.Ring;
import org.wavewright.model.figures.Trapezoid;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Contour.Corner;
import org.wavewright.physics.shape.Edge;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Rectangle;

/** Chooses the dimensions of figures: those along the axes that a parameter gives, each once, and a few others. */
final class FigureDimensions {
    /** More would bury the drawing. Properties has them all. */
    private static final int MOST_WITH_NUMBERS = 8;

    private final Values values;
    private final Map<String, DimensionLine> ofParameters = new LinkedHashMap<>();
    private final List<DimensionLine> ofNumbers = new ArrayList<>();

    FigureDimensions(Values values) {
        this.values = values;
    }

    List<DimensionLine> lines() {
        var lines = new ArrayList<>(ofParameters.values());
        if (lines.size() + ofNumbers.size() <= MOST_WITH_NUMBERS) {
            lines.addAll(ofNumbers);
        }
        return lines;
    }

    /**
     * @param outer to the drawing from the coordinates in which the figure is placed
     * @param own to the drawing from its own coordinates
     */
    void add(PlaneFigure figure, Placement outer, Placement own) {
        if (figure instanceof org.wavewright.model.figures.Rectangle rectangle) {
            Rectangle box = Figures.box(rectangle, values);
            size("width", figure, Literals.RECTANGLE__WIDTH, own, box.left(), box.right(), box.top());
            Placement upright = Placement.TRANSPOSED.then(own);
            size("height", figure, Literals.RECTANGLE__HEIGHT, upright, box.bottom(), box.top(), box.left());
        } else if (figure instanceof Trapezoid) {
            double height = values.get(figure, Literals.TRAPEZOID__HEIGHT);
            double half = values.get(figure, Literals.TRAPEZOID__WIDTH) / 2;
            centred("width", figure, Literals.TRAPEZOID__WIDTH, own, 0);
            centred("top", figure, Literals.TRAPEZOID__TOP_WIDTH, own, height);
            size("height", figure, Literals.TRAPEZOID__HEIGHT, Placement.TRANSPOSED.then(own), 0, height, -half);
        } else if (figure instanceof Circle) {
            centred("diameter", figure, Literals.CIRCLE__DIAMETER, Placement.moved(own.du(), own.dv()), 0);
        } else if (figure instanceof Ring) {
            centred("inner", figure, Literals.RING__INNER_DIAMETER, Placement.moved(own.du(), own.dv()), 0);
            centred("outer", figure, Literals.RING__DIAMETER, Placement.moved(own.du(), own.dv()), 0);
        } else if (figure instanceof Path path) {
            addWidth(path, own);
            path.getPoints().forEach(point -> place(point, Literals.FIGURE_POINT__X, Literals.FIGURE_POINT__Y, own));
        } else if (figure instanceof Polygon polygon) {
            for (FigurePoint point : polygon.getPoints()) {
                place(point, Literals.FIGURE_POINT__X, Literals.FIGURE_POINT__Y, own);
            }
        } else if (figure instanceof Group && values.count(figure, Literals.GROUP__COUNT) > 1) {
            Placement steps = Placement.turned(values.get(figure, Literals.PLANE_FIGURE__ANGLE))
                    .then(Placement.moved(
                            values.get(figure, Literals.PLANE_FIGURE__X), values.get(figure, Literals.PLANE_FIGURE__Y)))
                    .then(outer);
            size("step", figure, Literals.GROUP__STEP_X, steps, 0, values.get(figure, Literals.GROUP__STEP_X), 0);
            Placement upright = Placement.TRANSPOSED.then(steps);
            size("step", figure, Literals.GROUP__STEP_Y, upright, 0, values.get(figure, Literals.GROUP__STEP_Y), 0);
        }
        place(figure, Literals.PLANE_FIGURE__X, Literals.PLANE_FIGURE__Y, outer);
    }

    /** Across the first straight stretch that lies along an axis. */
    private void addWidth(Path path, Placement own) {
        List<Corner> corners = Figures.corners(path.getPoints(), values);
        for (int i = 0; i + 1 < corners.size(); i++) {
            var edge = new Edge(corners.get(i), corners.get(i + 1));
            Corner at = edge.at(i == 0 ? 0 : 0.5, 0);
            Placement across = Placement.turned(edge.heading(0) + Math.PI / 2)
                    .then(Placement.moved(at.u(), at.v()))
                    .then(own);
            if (edge.chord() > 0 && (i == 0 || !edge.isArc()) && across.keepsAxes()) {
                centred("width", path, Literals.PATH__WIDTH, across, 0);
                return;
            }
        }
    }

    /** A coordinate is shown only if it is just a parameter that follows from no other. */
    private void place(EObject owner, EAttribute x, EAttribute y, Placement frame) {
        if (isFreeParameter(owner, x)) {
            size("x", owner, x, frame, 0, values.get(owner, x), values.get(owner, y));
        }
        if (isFreeParameter(owner, y)) {
            size("y", owner, y, Placement.TRANSPOSED.then(frame), 0, values.get(owner, y), values.get(owner, x));
        }
    }

    private boolean isFreeParameter(EObject owner, EAttribute attribute) {
        return Labels.find(values.design().getParameters(), values.expression(owner, attribute))
                .filter(parameter ->
                        Expressions.names(values.expression(parameter)).isEmpty())
                .isPresent();
    }

    private void centred(String symbol, EObject owner, EAttribute attribute, Placement frame, double v) {
        double half = values.get(owner, attribute) / 2;
        size(symbol, owner, attribute, frame, -half, half, v);
    }

    /** A distance along u of a frame, whose origin stays where it is when the distance changes. */
    private void size(
            String symbol, EObject owner, EAttribute attribute, Placement frame, double a, double b, double v) {
        if (a == b || !frame.keepsAxes()) {
            return;
        }
        double fixed = b == 0 ? b : a;
        double moving = b == 0 ? a : b;
        var from = new Point(frame.u(fixed, v), frame.v(fixed, v));
        var to = new Point(frame.u(moving, v), frame.v(moving, v));
        double gain = Math.signum(values.get(owner, attribute)) * (fixed == 0 ? 1 : 2);
        if (fixed != 0 && (frame.uu() != 0 ? to.x() < from.x() : to.y() < from.y())) {
            Point other = from;
            from = to;
            to = other;
        }
        DimensionLine line = DimensionLine.of(symbol, from, to, frame.uu() != 0 ? Side.ABOVE : Side.LEFT, 0)
                .boundTo(owner, attribute, values, gain);
        if (Expressions.isName(values.expression(owner, attribute))) {
            ofParameters.putIfAbsent(line.symbol(), line);
        } else if (Expressions.names(values.expression(owner, attribute)).isEmpty()) {
            ofNumbers.add(line);
        }
    }
}
