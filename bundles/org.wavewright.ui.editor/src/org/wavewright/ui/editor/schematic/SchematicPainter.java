package org.wavewright.ui.editor.schematic;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Theme;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.SchematicMarks;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.ui.editor.canvas.Pen;

/** Paints the part of a schematic that is in view, over the dots of its grid. */
final class SchematicPainter {
    private static final double POINTS_PER_INCH = 72;
    private static final double LEAST_SCALE_FOR_GRID = 0.7;
    private static final double LEAST_SCALE_FOR_TEXT = 0.3;

    private final Font font;
    private @Nullable Schematic painted;
    private Theme theme = Theme.LIGHT;
    private List<Mark> marks = List.of();

    SchematicPainter(Control canvas) {
        // Captions were given room for this font, whatever the desktop's is.
        int points = (int) Math.round(
                Schematic.FONT_SIZE * POINTS_PER_INCH / canvas.getDisplay().getDPI().y);
        font = new LocalResourceManager(JFaceResources.getResources(), canvas)
                .create(FontDescriptor.createFrom("Arial", points, SWT.NORMAL));
    }

    void paint(Pen pen, Schematic schematic, Rect visible, double scale) {
        if (schematic != painted || pen.theme() != theme) {
            painted = schematic;
            theme = pen.theme();
            marks = new SchematicMarks(theme).of(schematic);
        }
        if (scale >= LEAST_SCALE_FOR_GRID) {
            grid(pen, visible);
        }
        pen.gc().setFont(font);
        for (Mark mark : marks) {
            if (SchematicMarks.boundsOf(mark).overlaps(visible)
                    && (scale >= LEAST_SCALE_FOR_TEXT || !(mark instanceof Mark.Text))) {
                pen.paint(mark);
            }
        }
    }

    private void grid(Pen pen, Rect visible) {
        Spot corner = Spot.snapped(visible.left(), visible.top());
        pen.gc().setBackground(Pen.colour(Theme.mix(theme.paper(), theme.ink(), 0.3)));
        for (int x = corner.x(); x < visible.right(); x += Spot.GRID) {
            for (int y = corner.y(); y < visible.bottom(); y += Spot.GRID) {
                pen.gc().fillRectangle(x, y, 1, 1);
            }
        }
    }
}
