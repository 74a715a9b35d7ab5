package org.wavewright.ui.editor.schematic;

import java.util.Optional;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Pen;

/** Draws a wire from a pin or a wire to another. */
final class WireDrag implements Drag {
    private final SchematicCanvas sheet;
    private final Pin from;
    private final Spot start;
    private int x;
    private int y;

    WireDrag(SchematicCanvas sheet, Pin from, Spot start) {
        this.sheet = sheet;
        this.from = from;
        this.start = start;
    }

    @Override
    public void move(int toX, int toY) {
        x = toX;
        y = toY;
    }

    @Override
    public void drop(int toX, int toY) {
        move(toX, toY);
        sheet.holdView();
        target().ifPresent(to -> sheet.run(shown -> new WireEdits(shown).connect(from, to)));
    }

    @Override
    public void paint(Pen pen) {
        Rect origin = sheet.onScreen(Rect.around(start.x(), start.y(), 0, 0));
        Mark.Dash dash = target().isPresent() ? Mark.Dash.SOLID : Mark.Dash.DASHED;
        pen.line(pen.theme().accent(), 1.5, dash, origin.left(), origin.top(), x, origin.top(), x, y);
        if (target().isPresent()) {
            pen.grip(x, y, 6);
        }
    }

    private Optional<Pin> target() {
        return sheet.contactAt(x, y).filter(to -> !to.equals(from));
    }
}
