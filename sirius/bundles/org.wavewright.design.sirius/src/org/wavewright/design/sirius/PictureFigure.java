package org.wavewright.design.sirius;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.wavewright.design.view.Picture;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.TextMetrics;

/** Paints the marks of a picture. */
@NonNullByDefault({})
final class PictureFigure extends Figure {
    private static final int POINTS = 9;

    private Picture picture = new Picture(List.of(), new Rect(0, 0, 0, 0), 1);

    static TextMetrics metrics() {
        Font font = font();
        return new TextMetrics(
                FigureUtilities.getFontMetrics(font).getHeight(), text -> FigureUtilities.getTextWidth(text, font));
    }

    /** @param inPlace whether the marks are in the coordinates of the diagram; otherwise a layout places the figure */
    void show(Picture shown, boolean inPlace) {
        picture = shown;
        Rect box = shown.bounds();
        var size = new Dimension(
                (int) Math.ceil(box.width() * shown.scale()), (int) Math.ceil(box.height() * shown.scale()));
        setPreferredSize(size);
        if (inPlace) {
            setBounds(new Rectangle((int) box.left(), (int) box.top(), size.width, size.height));
        }
        repaint();
    }

    /** Clicks go to the nodes underneath. */
    @Override
    public boolean containsPoint(int x, int y) {
        return false;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        graphics.setFont(font());
        graphics.translate(getLocation());
        graphics.scale(picture.scale());
        graphics.translate(
                -(int) picture.bounds().left(), -(int) picture.bounds().top());
        for (Mark mark : picture.marks()) {
            if (mark instanceof Mark.Area area) {
                graphics.setBackgroundColor(colour(area.colour()));
                trace(area.points(), graphics::fillPath);
            } else if (mark instanceof Mark.Path line) {
                float[] dashes = line.dash().pattern();
                graphics.setForegroundColor(colour(line.colour()));
                var pen = new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
                if (dashes.length > 0) {
                    pen.style = SWT.LINE_CUSTOM;
                    pen.dash = dashes;
                }
                graphics.setLineAttributes(pen);
                trace(line.points(), graphics::drawPath);
            } else if (mark instanceof Mark.Text text) {
                Dimension size = FigureUtilities.getTextExtents(text.text(), font());
                graphics.setForegroundColor(colour(text.colour()));
                graphics.drawText(text.text(), (int) Math.round(text.box().centreX() - size.width / 2.0), (int)
                        Math.round(text.box().centreY() - size.height / 2.0));
            }
        }
    }

    private static void trace(double[] points, Consumer<Path> painter) {
        var path = new Path(Display.getCurrent());
        path.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) points[i + 1]);
        }
        painter.accept(path);
        path.dispose();
    }

    private static Font font() {
        return JFaceResources.getResources().create(FontDescriptor.createFrom("Arial", POINTS, SWT.NORMAL));
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
