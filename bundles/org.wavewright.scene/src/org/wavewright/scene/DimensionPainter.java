package org.wavewright.scene;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Point;

/**
 * Draws the dimensions of one side. "Along" is the screen coordinate that they measure, and "across" the other.
 *
 * @param frame the rectangle that the rows stand outside; upright rows keep their labels within its height, so that
 *     they never meet those above and below
 */
record DimensionPainter(Sheet sheet, DimensionRows side, Transform transform, Rect frame) {
    private static final double EXTENSION_GAP = 3;
    private static final double OVERSHOOT = 4;
    private static final double TAIL = Sheet.ARROW_LENGTH + 5;
    private static final double GRIP_SIZE = 16;
    private static final double PICK_DISTANCE = 3;

    List<Handle> paint() {
        var handles = new ArrayList<Handle>();
        double edge =
                switch (side.side()) {
                    case ABOVE -> frame.top();
                    case BELOW -> frame.bottom();
                    case LEFT -> frame.left();
                    case RIGHT -> frame.right();
                };
        for (int index = 0; index < side.rows().size(); index++) {
            List<DimensionLine> row = side.rows().get(index);
            double[] centres = labelCentres(index);
            for (int i = 0; i < row.size(); i++) {
                handles.add(paint(row.get(i), row, edge + outwards() * DimensionRows.LINE_GAP, centres[i]));
            }
            edge += outwards() * side.depth(row);
        }
        return handles;
    }

    private Handle paint(DimensionLine dimension, List<DimensionLine> row, double across, double labelCentre) {
        Theme theme = sheet.theme();
        int colour = dimension.binding().isPresent() ? theme.accent() : theme.ink();
        extensionLine(dimension.from(), across);
        Rect edge = extensionLine(dimension.to(), across);
        double from = along(dimension.from());
        double to = along(dimension.to());
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        line(colour, low, across, high, across);
        terminator(low, -1, high - low, row, across, colour);
        terminator(high, 1, high - low, row, across, colour);

        double half = side.labelLength(dimension) / 2 - (side.isHorizontal() ? DimensionRows.LABEL_GAP : 1);
        double near = across + outwards() * DimensionRows.LABEL_GAP;
        Rect label = rect(labelCentre - half, near, labelCentre + half, near + outwards() * side.labelDepth(dimension));
        if (labelCentre < low - half || labelCentre > high + half) {
            double end = labelCentre < low ? low : high;
            line(theme.faintInk(), end, across, labelCentre, near);
        }
        List<String> lines = side.label(dimension);
        double step = label.height() / lines.size();
        for (int i = 0; i < lines.size(); i++) {
            sheet.text(
                    new Rect(label.left(), label.top() + i * step, label.right(), label.top() + (i + 1) * step),
                    lines.get(i),
                    colour);
        }
        return new Handle(
                dimension,
                label,
                rect(to, across, to, across).atLeast(GRIP_SIZE, GRIP_SIZE),
                edge.grown(PICK_DISTANCE),
                rect(low, across, high, across).grown(PICK_DISTANCE));
    }

    private Rect extensionLine(Point point, double across) {
        double start = side.isHorizontal() ? transform.y(point.y()) : transform.x(point.x());
        double end = across + outwards() * OVERSHOOT;
        line(sheet.theme().faintInk(), along(point), start + outwards() * EXTENSION_GAP, along(point), end);
        return rect(along(point), start, along(point), end);
    }

    /** An arrowhead inside the span if it fits, else outside it, else the oblique stroke of a crowded chain. */
    private void terminator(double at, int direction, double span, List<DimensionLine> row, double across, int colour) {
        if (span >= 2 * Sheet.ARROW_LENGTH + 3) {
            arrowhead(at, across, direction, colour);
        } else if (row.stream().noneMatch(other -> covers(other, at + direction, at + direction * TAIL))) {
            line(colour, at, across, at + direction * TAIL, across);
            arrowhead(at, across, -direction, colour);
        } else {
            line(colour, at - 3, across + 3, at + 3, across - 3);
        }
    }

    private double[] labelCentres(int index) {
        List<DimensionLine> row = side.rows().get(index);
        double[] crossing = side.rows().subList(index + 1, side.rows().size()).stream()
                .flatMap(List::stream)
                .flatMap(outer -> List.of(outer.from(), outer.to()).stream())
                .mapToDouble(this::along)
                .toArray();
        double[] wanted =
                row.stream().mapToDouble(each -> clearOf(crossing, each)).toArray();
        double[] sizes = row.stream().mapToDouble(side::labelLength).toArray();
        return side.isHorizontal()
                ? Spreading.centres(
                        wanted,
                        sizes,
                        Math.min(0, frame.left()),
                        Math.max(sheet.canvas().right(), frame.right()))
                : Spreading.centres(wanted, sizes, frame.top() - Margins.PADDING, frame.bottom() + Margins.PADDING);
    }

    /** The place nearest to the middle of a span at which its label is clear of the outer rows' extension lines. */
    private double clearOf(double[] crossing, DimensionLine dimension) {
        double middle = (along(dimension.from()) + along(dimension.to())) / 2;
        double half = side.labelLength(dimension) / 2;
        for (double shift = 0; shift <= half + 2; shift += 2) {
            for (double centre : new double[] {middle + shift, middle - shift}) {
                if (isClear(crossing, centre, half)) {
                    return centre;
                }
            }
        }
        return middle;
    }

    private static boolean isClear(double[] crossing, double centre, double half) {
        for (double line : crossing) {
            if (Math.abs(line - centre) < half) {
                return false;
            }
        }
        return true;
    }

    private boolean covers(DimensionLine dimension, double a, double b) {
        double from = along(dimension.from());
        double to = along(dimension.to());
        return Math.min(from, to) < Math.max(a, b) && Math.min(a, b) < Math.max(from, to);
    }

    private int outwards() {
        return side.side() == Side.ABOVE || side.side() == Side.LEFT ? -1 : 1;
    }

    private double along(Point point) {
        return side.isHorizontal() ? transform.x(point.x()) : transform.y(point.y());
    }

    private void arrowhead(double along, double across, int direction, int colour) {
        double[] p = toScreen(along, across, direction, 0);
        sheet.arrowhead(p[0], p[1], p[2], p[3], colour);
    }

    private void line(int colour, double along0, double across0, double along1, double across1) {
        sheet.hairline(colour, toScreen(along0, across0, along1, across1));
    }

    private Rect rect(double along0, double across0, double along1, double across1) {
        double[] p = toScreen(along0, across0, along1, across1);
        return Rect.between(p[0], p[1], p[2], p[3]);
    }

    private double[] toScreen(double along0, double across0, double along1, double across1) {
        return side.isHorizontal()
                ? new double[] {along0, across0, along1, across1}
                : new double[] {across0, along0, across1, along1};
    }
}
