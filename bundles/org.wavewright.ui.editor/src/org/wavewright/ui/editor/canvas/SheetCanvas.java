package org.wavewright.ui.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Transform;
import org.wavewright.ui.editor.state.OpenDesign;

/** A canvas for things that are placed by hand, in diagram units with y downwards. */
public abstract class SheetCanvas extends ZoomCanvas {
    private static final int MARGIN = 16;

    protected final OpenDesign open;

    protected SheetCanvas(Composite parent, OpenDesign open) {
        super(parent);
        this.open = open;
        open.selection().changed().listen(canvas, canvas::redraw);
    }

    /** The rectangle around all that is shown. */
    protected abstract Rect extent();

    /** The selectable things that touch a rectangle. */
    protected abstract List<? extends EObject> within(Rect area);

    @Override
    protected final Transform fitted() {
        Rect extent = extent();
        var size = canvas.getSize();
        double scale = Math.max(
                0.01,
                Math.min(
                        1,
                        Math.min((size.x - 2.0 * MARGIN) / extent.width(), (size.y - 2.0 * MARGIN) / extent.height())));
        return new Transform(scale, size.x / 2.0 - scale * extent.centreX(), size.y / 2.0 - scale * extent.centreY());
    }

    @Override
    protected final double greatestScale() {
        return 4;
    }

    public final double sheetX(double pixel) {
        return (pixel - view().originX()) / view().scale();
    }

    public final double sheetY(double pixel) {
        return (pixel - view().originY()) / view().scale();
    }

    /** The pixels that a rectangle of the sheet covers. */
    public final Rect onScreen(Rect area) {
        Transform view = view();
        return new Rect(view.x(area.left()), view.y(-area.top()), view.x(area.right()), view.y(-area.bottom()));
    }

    /** The part of the sheet that is in view. */
    public final Rect visible() {
        return new Rect(sheetX(0), sheetY(0), sheetX(canvas.getSize().x), sheetY(canvas.getSize().y));
    }

    /** Pans just far enough to show a rectangle. */
    public final void scrollTo(Rect area) {
        Rect wanted = onScreen(area).grown(MARGIN / 2.0);
        double dx = Math.max(-wanted.left(), Math.min(0, canvas.getSize().x - wanted.right()));
        double dy = Math.max(-wanted.top(), Math.min(0, canvas.getSize().y - wanted.bottom()));
        if (!isFitted()) {
            setView(view().panned(dx, dy));
        }
    }

    /** Selects what a rectangle touches; with {@code add}, as well as what is selected. */
    protected final Drag marquee(int startX, int startY, boolean add) {
        List<EObject> kept = add ? open.selection().objects() : List.of();
        open.selection().select(kept);
        return new Drag() {
            private Rect band = Rect.around(startX, startY, 0, 0);

            @Override
            public void move(int x, int y) {
                band = Rect.between(startX, startY, x, y);
            }

            @Override
            public void drop(int x, int y) {
                var chosen = new ArrayList<>(kept);
                chosen.addAll(within(Rect.between(sheetX(startX), sheetY(startY), sheetX(x), sheetY(y))));
                open.selection().select(chosen);
            }

            @Override
            public void paint(Pen pen) {
                pen.highlight(band);
            }
        };
    }

    /** The step along x that an arrow key stands for: -1, 0 or 1. */
    protected static int arrowX(Event key) {
        return key.keyCode == SWT.ARROW_RIGHT ? 1 : key.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    }

    /** The same along y. */
    protected static int arrowY(Event key) {
        return key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
    }
}
