package org.wavewright.editing;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.model.figures.FigurePoint;
import org.wavewright.model.figures.FiguresFactory;
import org.wavewright.model.figures.FiguresPackage.Literals;
import org.wavewright.model.figures.Group;
import org.wavewright.model.figures.Path;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.Polygon;
import org.wavewright.model.quantity.Notation;

/** Gives a new figure or point first values, since one that lacks them would blank the drawing. */
final class FirstFigures {
    /** In millimetres. */
    private static final double SIZE = 2;

    private FirstFigures() {}

    /** A hole is made smaller than a new figure, so that it leaves something. */
    static void start(PlaneFigure figure) {
        double size = figure.eContainingFeature() == Literals.PLANE_FIGURE__HOLES ? SIZE / 8 : SIZE;
        for (EAttribute attribute : figure.eClass().getEAttributes()) {
            boolean lesser = attribute == Literals.RING__INNER_DIAMETER
                    || attribute == Literals.TRAPEZOID__TOP_WIDTH
                    || attribute == Literals.PATH__WIDTH;
            if (attribute.isRequired()) {
                figure.eSet(attribute, length(lesser ? size / 2 : size));
            }
        }
        if (figure instanceof Polygon polygon) {
            polygon.getPoints().addAll(List.of(point(0, 0), point(size, 0), point(0, size)));
        } else if (figure instanceof Path path) {
            path.getPoints().addAll(List.of(point(0, 0), point(2 * size, 0)));
        } else if (figure instanceof Group) {
            var member = (PlaneFigure) NewObjects.add(figure, Literals.GROUP__FIGURES, Literals.CIRCLE);
            member.eSet(Literals.CIRCLE__DIAMETER, length(size));
        }
    }

    /** It starts on the point before it, where it changes nothing. */
    static void start(FigurePoint point) {
        var points = (List<?>) point.eContainer().eGet(point.eContainingFeature());
        FigurePoint before =
                points.size() > 1 && points.get(points.size() - 2) instanceof FigurePoint last ? last : point(0, 0);
        point.setX(before.getX());
        point.setY(before.getY());
    }

    private static FigurePoint point(double x, double y) {
        FigurePoint point = FiguresFactory.eINSTANCE.createFigurePoint();
        point.setX(length(x));
        point.setY(length(y));
        return point;
    }

    private static String length(double millimetres) {
        return Notation.number(millimetres, 6) + " mm";
    }
}
