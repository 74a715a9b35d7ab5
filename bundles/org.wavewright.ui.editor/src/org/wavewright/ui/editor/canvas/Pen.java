package org.wavewright.ui.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Theme;
import org.wavewright.scene.Transform;

/** Paints lines, areas and text at fractions of a pixel. Colours are 0xRRGGBB. */
public record Pen(GC gc, Theme theme) {
    /** For faults; legible on light and on dark paper. */
    public static final int RED = 0xE5484D;

    private static final int BADGE = 16;

    /** The theme that suits a control's background, which the workbench's own theme has set. */
    public static Theme themeOf(Control control) {
        Color paper = control.getBackground();
        return paper.getRed() + paper.getGreen() + paper.getBlue() < 3 * 128 ? Theme.DARK : Theme.LIGHT;
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** A colour thinned with the paper's; a strength of 1 leaves it as it is. */
    public int tint(int rgb, double strength) {
        RGB mixed = org.eclipse.ui.themes.ColorUtil.blend(
                colour(rgb).getRGB(), colour(theme.paper()).getRGB(), (int) Math.round(100 * strength));
        return mixed.red << 16 | mixed.green << 8 | mixed.blue;
    }

    void clear(Rectangle area) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(colour(theme.paper()));
        gc.fillRectangle(area);
    }

    /** Fades what has been painted. */
    public void veil(Rectangle area) {
        gc.setAlpha(130);
        clear(area);
        gc.setAlpha(255);
    }

    /** Paints marks in order. Like lines that follow each other, as in hatching, are one stroke, which is far quicker. */
    public void paint(List<Mark> marks) {
        for (int next = 0; next < marks.size(); ) {
            if (marks.get(next) instanceof Mark.Path first) {
                var lines = new ArrayList<double[]>();
                while (next < marks.size() && marks.get(next) instanceof Mark.Path path && isLike(path, first)) {
                    lines.add(path.points());
                    next++;
                }
                stroke(first.colour(), first.width(), first.dash());
                along(lines, gc::drawPath);
            } else {
                paint(marks.get(next++));
            }
        }
    }

    private static boolean isLike(Mark.Path one, Mark.Path other) {
        return one.colour() == other.colour()
                && Double.compare(one.width(), other.width()) == 0
                && one.dash() == other.dash();
    }

    public void paint(Mark mark) {
        if (mark instanceof Mark.Area area) {
            area(area.colour(), area.points());
        } else if (mark instanceof Mark.Path path) {
            line(path.colour(), path.width(), path.dash(), path.points());
        } else if (mark instanceof Mark.Text text) {
            centred(text.text(), text.colour(), text.box().centreX(), text.box().centreY());
        }
    }

    public void area(int rgb, double... points) {
        gc.setBackground(colour(rgb));
        along(List.of(points), gc::fillPath);
    }

    public void line(int rgb, double width, Mark.Dash dash, double... points) {
        stroke(rgb, width, dash);
        along(List.of(points), gc::drawPath);
    }

    /** Sets the colour and kind of the outlines that the GC draws. */
    public void stroke(int rgb, double width, Mark.Dash dash) {
        boolean solid = dash == Mark.Dash.SOLID;
        gc.setForeground(colour(rgb));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                solid ? null : dash.pattern(),
                0,
                10));
    }

    /** A see-through rectangle with an outline, which marks what is or will be selected. */
    public void highlight(Rect box) {
        double[] corners = box.outline();
        gc.setAlpha(36);
        area(theme.accent(), corners);
        gc.setAlpha(255);
        line(theme.accent(), 1, Mark.Dash.SOLID, corners);
    }

    /** A ring to take hold of. */
    public void grip(double x, double y, double radius) {
        disc(theme.accent(), x, y, radius);
        disc(theme.paper(), x, y, 0.62 * radius);
    }

    /** The sign of a fault, about a point. */
    public void badge(double x, double y) {
        disc(RED, x, y, BADGE / 2.0);
        line(0xFFFFFF, 2, Mark.Dash.SOLID, x, y - 5, x, y + 1);
        line(0xFFFFFF, 2, Mark.Dash.SOLID, x, y + 3, x, y + 5);
    }

    public void disc(int rgb, double x, double y, double radius) {
        var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        path.addArc((float) (x - radius), (float) (y - radius), (float) (2 * radius), (float) (2 * radius), 0, 360);
        gc.setBackground(colour(rgb));
        gc.fillPath(path);
        path.dispose();
    }

    public void text(String text, int rgb, double left, double top) {
        gc.setForeground(colour(rgb));
        gc.drawString(text, (int) Math.round(left), (int) Math.round(top), true);
    }

    public void centred(String text, int rgb, double x, double y) {
        var size = gc.stringExtent(text);
        text(text, rgb, x - size.x / 2.0, y - size.y / 2.0);
    }

    /** Paints in the coordinates of a diagram, whose y runs downwards. */
    public void within(Transform view, Runnable painting) {
        var matrix = new org.eclipse.swt.graphics.Transform(gc.getDevice());
        matrix.translate(Math.round(view.originX()), Math.round(view.originY()));
        matrix.scale((float) view.scale(), (float) view.scale());
        gc.setTransform(matrix);
        try {
            painting.run();
        } finally {
            gc.setTransform(null);
            matrix.dispose();
        }
    }

    private void along(List<double[]> lines, Consumer<org.eclipse.swt.graphics.Path> painting) {
        var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        for (double[] points : lines) {
            for (int i = 0; i < points.length; i += 2) {
                if (i == 0) {
                    path.moveTo((float) points[0], (float) points[1]);
                } else {
                    path.lineTo((float) points[i], (float) points[i + 1]);
                }
            }
        }
        painting.accept(path);
        path.dispose();
    }
}
