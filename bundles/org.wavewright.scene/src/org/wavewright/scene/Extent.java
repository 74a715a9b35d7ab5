package org.wavewright.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;

/** The smallest rectangle around a drawing, in metres. */
record Extent(double left, double bottom, double right, double top) {
    static Extent of(Drawing drawing) {
        var points = new ArrayList<Point>();
        for (Shape shape : drawing.shapes()) {
            points.addAll(outermost(shape));
        }
        for (DimensionLine dimension : drawing.dimensions()) {
            points.add(dimension.from());
            points.add(dimension.to());
        }
        if (points.isEmpty()) {
            return new Extent(0, 0, 0, 0);
        }
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        if (!Double.isFinite(xs.getSum() + ys.getSum())) {
            throw new IllegalArgumentException("drawing '" + drawing.name() + "' has a point that is not finite");
        }
        return new Extent(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    /** Centres this extent in a rectangle, as large as fits. */
    Transform fittedTo(Rect room) {
        double scale =
                Math.min(Math.max(1, room.width()) / (right - left), Math.max(1, room.height()) / (top - bottom));
        if (Double.isInfinite(scale)) {
            scale = 1;
        }
        return new Transform(
                scale, room.centreX() - scale * (left + right) / 2, room.centreY() + scale * (top + bottom) / 2);
    }

    Rect onScreen(Transform transform) {
        return new Rect(transform.x(left), transform.y(top), transform.x(right), transform.y(bottom));
    }

    private static List<Point> outermost(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return List.of(new Point(box.x(), box.y()), new Point(box.x() + box.width(), box.y() + box.height()));
        } else if (shape instanceof Shape.Disc disc) {
            Point centre = disc.centre();
            return List.of(
                    new Point(centre.x() - disc.radius(), centre.y() - disc.radius()),
                    new Point(centre.x() + disc.radius(), centre.y() + disc.radius()));
        } else if (shape instanceof Shape.Polygon polygon) {
            return polygon.points();
        }
        return shape instanceof Shape.Line line ? line.points() : List.of(((Shape.Note) shape).at());
    }
}
