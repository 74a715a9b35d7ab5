package org.wavewright.scene;

import java.util.ArrayList;
import java.util.List;

/** Collects the marks of one scene. Text goes above everything else, so that no line runs through it. */
final class Sheet {
    static final double HAIRLINE = 0.8;
    static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 2.6;

    private final Rect canvas;
    private final TextMetrics metrics;
    private final Theme theme;
    private final List<Mark> graphics = new ArrayList<>();
    private final List<Mark.Text> texts = new ArrayList<>();

    Sheet(Rect canvas, TextMetrics metrics, Theme theme) {
        this.canvas = canvas;
        this.metrics = metrics;
        this.theme = theme;
    }

    Rect canvas() {
        return canvas;
    }

    TextMetrics metrics() {
        return metrics;
    }

    Theme theme() {
        return theme;
    }

    void add(Mark mark) {
        graphics.add(mark);
    }

    void hairline(int colour, double... points) {
        add(new Mark.Path(points, colour, HAIRLINE, Mark.Dash.SOLID));
    }

    /** A head with its tip at a point, pointing along (dx, dy). */
    void arrowhead(double x, double y, double dx, double dy, int colour) {
        double length = Math.hypot(dx, dy);
        if (length > 0) {
            double baseX = x - ARROW_LENGTH * dx / length;
            double baseY = y - ARROW_LENGTH * dy / length;
            double wingX = -ARROW_HALF_WIDTH * dy / length;
            double wingY = ARROW_HALF_WIDTH * dx / length;
            add(new Mark.Area(new double[] {x, y, baseX + wingX, baseY + wingY, baseX - wingX, baseY - wingY}, colour));
        }
    }

    void text(Rect box, String text, int colour) {
        texts.add(new Mark.Text(box, text, colour));
    }

    boolean isFree(Rect box) {
        return texts.stream().noneMatch(text -> text.box().overlaps(box));
    }

    List<Mark> marks() {
        var marks = new ArrayList<>(graphics);
        for (Mark.Text text : texts) {
            marks.add(new Mark.Area(text.box().corners(), theme.paper()));
            marks.add(text);
        }
        return marks;
    }
}
