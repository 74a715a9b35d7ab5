package org.wavewright.ui.editor.schematic;

import java.util.List;
import java.util.Optional;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.model.Element;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.ui.editor.canvas.Drag;

/** Moves the selected parts, with their wires following. The design changes only when they are dropped. */
final class PartDrag implements Drag {
    private final SchematicCanvas sheet;
    private final Optional<Schematic> start;
    private final List<Element> elements;
    private final int startX;
    private final int startY;
    private final Runnable clicked;
    private Spot shift = new Spot(0, 0);

    PartDrag(SchematicCanvas sheet, int x, int y, Runnable clicked) {
        this.sheet = sheet;
        this.clicked = clicked;
        start = sheet.schematic();
        elements = sheet.selected();
        startX = x;
        startY = y;
    }

    @Override
    public void move(int x, int y) {
        sheet.holdView();
        Spot next = Spot.snapped(
                (x - startX) / sheet.view().scale(), (y - startY) / sheet.view().scale());
        if (!next.equals(shift)) {
            shift = next;
            sheet.show(start.map(schematic -> schematic.shifted(elements, next)));
        }
    }

    @Override
    public void drop(int x, int y) {
        cancel();
        if (shift.x() != 0 || shift.y() != 0) {
            sheet.run(shown -> new PartEdits(shown).move(elements, shift));
        }
    }

    @Override
    public void click() {
        clicked.run();
    }

    @Override
    public void cancel() {
        sheet.show(start);
    }
}
