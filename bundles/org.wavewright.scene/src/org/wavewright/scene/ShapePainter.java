package org.wavewright.scene;

import java.util.List;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;

/** Turns the shapes of a drawing into marks. */
record ShapePainter(Sheet sheet, Materials materials, Transform transform) {
    private static final double THINNEST_METAL = 4;
    private static final double THINNEST_LAYER = 2.5;
    private static final int DISC_CORNERS = 120;
    private static final int MOST_NUDGES = 12;

    /** Paints anything but a note. */
    void paint(Shape shape) {
        if (shape instanceof Shape.Box box) {
            double least = thinnest(box.fill());
            Rect rect = Rect.between(
                    transform.x(box.x()),
                    transform.y(box.y()),
                    transform.x(box.x() + box.width()),
                    transform.y(box.y() + box.height()));
            if (box.fill().kind() != Fill.Kind.AIR) {
                rect = rect.atLeast(least, least);
            }
            materials.paint(sheet, rect.corners(), box.fill());
        } else if (shape instanceof Shape.Disc disc) {
            materials.paint(sheet, outline(disc), disc.fill());
        } else if (shape instanceof Shape.Polygon polygon && polygon.points().size() > 2) {
            materials.paint(sheet, pixels(polygon.points()), polygon.fill());
        } else if (shape instanceof Shape.Line line && line.points().size() > 1) {
            stroke(pixels(line.points()), line.stroke());
        }
    }

    /** Writes a note as near to its point as other text allows. */
    void write(Shape.Note note, Rect frame) {
        double width = sheet.metrics().width(note.text()) + 4;
        double height = sheet.metrics().height();
        double x = transform.x(note.at().x());
        double y = transform.y(note.at().y());
        Rect canvas = sheet.canvas();
        if (!canvas.contains(x, y)) {
            return;
        }
        if (width <= frame.width()) {
            // Beyond the structure's sides it would run into the dimensions.
            x = Math.max(frame.left() + width / 2, Math.min(frame.right() - width / 2, x));
        }
        x = Math.max(width / 2, Math.min(canvas.right() - width / 2, x));
        for (int nudge = 0; nudge <= MOST_NUDGES; nudge++) {
            int steps = nudge % 2 == 0 ? nudge / 2 : -(nudge + 1) / 2;
            Rect box = Rect.around(x, y + steps * (height / 2 + 1), width, height);
            if (box.top() >= 0 && box.bottom() <= canvas.bottom() && sheet.isFree(box)) {
                sheet.text(box, note.text(), sheet.theme().ink());
                return;
            }
        }
    }

    private void stroke(double[] points, Shape.Stroke stroke) {
        int ink = sheet.theme().ink();
        sheet.add(
                switch (stroke) {
                    case SOLID, ARROW -> new Mark.Path(points, ink, 1.2, Mark.Dash.SOLID);
                    case DASHED -> new Mark.Path(points, ink, 1.2, Mark.Dash.DASHED);
                    case CENTRE -> new Mark.Path(points, sheet.theme().faintInk(), Sheet.HAIRLINE, Mark.Dash.CHAIN);
                    case ERROR -> new Mark.Path(points, Theme.ERROR, 2.5, Mark.Dash.SOLID);
                    case WALL -> new Mark.Path(points, ink, 3, Mark.Dash.SOLID);
                });
        if (stroke == Shape.Stroke.ARROW) {
            int tip = points.length - 2;
            double dx = points[tip] - points[tip - 2];
            double dy = points[tip + 1] - points[tip - 1];
            sheet.arrowhead(points[tip], points[tip + 1], dx, dy, ink);
        }
    }

    private double[] outline(Shape.Disc disc) {
        double radius = Math.max(disc.radius() * transform.scale(), thinnest(disc.fill()) / 2);
        double[] points = new double[2 * DISC_CORNERS];
        for (int i = 0; i < DISC_CORNERS; i++) {
            double angle = 2 * Math.PI * i / DISC_CORNERS;
            points[2 * i] = transform.x(disc.centre().x()) + radius * Math.cos(angle);
            points[2 * i + 1] = transform.y(disc.centre().y()) + radius * Math.sin(angle);
        }
        return points;
    }

    private double[] pixels(List<Point> points) {
        double[] pixels = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            pixels[2 * i] = transform.x(points.get(i).x());
            pixels[2 * i + 1] = transform.y(points.get(i).y());
        }
        return pixels;
    }

    private static double thinnest(Fill fill) {
        return fill.kind() == Fill.Kind.METAL || fill.kind() == Fill.Kind.GROUND ? THINNEST_METAL : THINNEST_LAYER;
    }
}
