package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/** Lists the faces of the conductors; of a mirrored layout, only those at x > 0. */
final class Outline {
    private final Layout layout;
    private final PermittivityProfile stack;
    private final List<Face> faces = new ArrayList<>();

    private Outline(Layout layout) {
        this.layout = layout;
        stack = layout.stack();
    }

    static List<Face> of(Layout layout) {
        var outline = new Outline(layout);
        for (int i = 0; i < layout.conductors().size(); i++) {
            outline.addConductor(i);
        }
        return outline.faces;
    }

    private void addConductor(int index) {
        Box box = layout.conductors().get(index);
        addHorizontal(box.left(), box.right(), box.bottom(), index);
        if (box.height() > 0) {
            addHorizontal(box.left(), box.right(), box.top(), index);
            addSide(box.left(), box, index);
            addSide(box.right(), box, index);
        }
    }

    private void addSide(double x, Box box, int index) {
        if (layout.isMirrored() && x < 0) {
            return;
        }
        double from = box.bottom();
        for (double level : stack.interfaces()) {
            if (level > from && level < box.top()) {
                faces.add(new Face(new Box(x, from, x, level), index));
                from = level;
            }
        }
        faces.add(new Face(new Box(x, from, x, box.top()), index));
    }

    private void addHorizontal(double left, double right, double y, int conductor) {
        double start = layout.isMirrored() ? Math.max(left, 0) : left;
        if (right > start) {
            faces.add(new Face(new Box(start, y, right, y), conductor));
        }
    }
}
