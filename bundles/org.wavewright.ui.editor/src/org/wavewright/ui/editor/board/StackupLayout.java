package org.wavewright.ui.editor.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Places the layers above the lines. The picture stands beside both on a wide page, and else beside the lines. */
@NonNullByDefault({})
final class StackupLayout extends Layout {
    private static final int GAP = 4;
    private static final int LEAST_PICTURE = 130;

    private final CellTable layers;
    private final Control total;
    private final CellTable lines;
    private final Control picture;

    StackupLayout(CellTable layers, Control total, CellTable lines, Control picture) {
        this.layers = layers;
        this.total = total;
        this.lines = lines;
        this.picture = picture;
    }

    @Override
    protected Point computeSize(Composite parent, int width, int height, boolean flush) {
        return new Point(Math.max(width, 1), Math.max(height, 1));
    }

    @Override
    protected void layout(Composite parent, boolean flush) {
        Rectangle room = parent.getClientArea();
        int label = total.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2 * GAP;
        int tables = Math.max(layers.fullWidth(), lines.fullWidth());
        boolean wide = room.width - tables >= 2 * LEAST_PICTURE;
        int below = Math.max(lines.fullHeight(), wide ? 0 : LEAST_PICTURE - label);
        int upper = Math.min(layers.fullHeight(), Math.max(room.height / 2, room.height - label - below));
        int left = wide ? tables : Math.max(room.width / 2, Math.min(lines.fullWidth(), room.width - LEAST_PICTURE));
        int top = wide ? 0 : upper;
        layers.control().setBounds(0, 0, wide ? tables : room.width, upper);
        total.setBounds(2 * GAP, upper + GAP, left - 2 * GAP, label - 2 * GAP);
        lines.control().setBounds(0, upper + label, left, room.height - upper - label);
        picture.setBounds(left, top, room.width - left, room.height - top);
    }
}
