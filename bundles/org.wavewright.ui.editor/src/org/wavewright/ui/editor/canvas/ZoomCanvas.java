package org.wavewright.ui.editor.canvas;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.wavewright.scene.Transform;

/** A canvas that shows everything until the user zooms or pans it, and turns presses into {@link Drag}s. */
public abstract class ZoomCanvas {
    public static final double ZOOM_STEP = 1.25;

    private static final int LEAST_MOVE = 3;
    private static final int WHEEL_PIXELS = 16;
    private static final double WIDEST_ZOOM = 1000;

    protected final Canvas canvas;
    private Optional<Transform> held = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean moved;
    private Optional<Point> heldBack = Optional.empty();
    private boolean resting;
    private final Runnable follow = this::follow;

    protected ZoomCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addListener(SWT.Paint, event -> paintAll(event.gc));
        canvas.addListener(SWT.MouseDown, this::onPress);
        canvas.addListener(SWT.MouseMove, this::onMove);
        canvas.addListener(SWT.MouseUp, this::onRelease);
        canvas.addListener(SWT.MouseExit, event -> hover(-1000, -1000));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1) {
                drag = Optional.empty();
                doubleClick(event.x, event.y);
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> onWheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> onWheel(event, true));
        canvas.addListener(SWT.KeyDown, this::onKey);
        canvas.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    }

    public final Canvas control() {
        return canvas;
    }

    /** From the drawing's coordinates to pixels. */
    public final Transform view() {
        return held.orElseGet(this::fitted);
    }

    public final void fit() {
        held = Optional.empty();
        canvas.redraw();
    }

    public final boolean isFitted() {
        return held.isEmpty();
    }

    /** Keeps the view still when the extent changes, as it must under the pointer. */
    public final void holdView() {
        setView(view());
    }

    public final void zoom(double factor) {
        zoom(factor, canvas.getSize().x / 2, canvas.getSize().y / 2);
    }

    /** Paints all of it, also on an image. */
    public final void paintAll(GC gc) {
        var pen = new Pen(gc, Pen.themeOf(canvas.getParent()));
        pen.clear(canvas.getClientArea());
        paint(pen);
        drag.filter(any -> moved).ifPresent(active -> active.paint(pen));
    }

    /** The view that shows everything at the present size. */
    protected abstract Transform fitted();

    protected abstract void paint(Pen pen);

    /** The left button was pressed; {@code toggle} tells whether Ctrl or Shift is held. */
    protected abstract Drag press(int x, int y, boolean toggle);

    /** The menu is about to open at a point. */
    protected abstract void aim(int x, int y);

    protected abstract void hover(int x, int y);

    protected abstract void doubleClick(int x, int y);

    /** A key that is not for zooming was pressed. */
    protected abstract void key(Event event);

    protected final void setView(Transform view) {
        held = Optional.of(view);
        canvas.redraw();
    }

    /** @param style one of SWT's cursors */
    protected final void setPointer(int style, String tip) {
        canvas.setCursor(canvas.getDisplay().getSystemCursor(style));
        if (!tip.equals(Objects.toString(canvas.getToolTipText(), "").replace("&&", "&"))) {
            canvas.setToolTipText(tip.isEmpty() ? null : tip.replace("&", "&&"));
        }
    }

    protected final Drag panning(int startX, int startY) {
        Transform start = view();
        return (x, y) -> setView(start.panned(x - startX, y - startY));
    }

    private void zoom(double factor, int x, int y) {
        double magnification = factor * view().scale() / fitted().scale();
        if (drag.isEmpty()
                && (factor > 1
                        ? magnification < WIDEST_ZOOM && view().scale() < greatestScale()
                        : magnification > 0.1)) {
            setView(view().zoomed(factor, x, y));
        }
    }

    protected double greatestScale() {
        return Double.POSITIVE_INFINITY;
    }

    private void onPress(Event event) {
        canvas.forceFocus();
        canvas.setToolTipText(null);
        cancelDrag();
        pressed = new Point(event.x, event.y);
        moved = false;
        if (event.button == 1) {
            drag = Optional.of(press(event.x, event.y, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0));
        } else if (event.button == 2) {
            drag = Optional.of(panning(event.x, event.y));
        } else {
            aim(event.x, event.y);
        }
    }

    private void onMove(Event event) {
        if (drag.isEmpty()) {
            hover(event.x, event.y);
        } else if (moved || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_MOVE) {
            moved = true;
            heldBack = Optional.of(new Point(event.x, event.y));
            if (!resting) {
                follow();
            }
        }
    }

    /** Brings the drag to where the pointer last was. */
    private void follow() {
        Optional<Point> pointer = heldBack;
        heldBack = Optional.empty();
        resting = false;
        if (pointer.isPresent() && drag.isPresent() && !canvas.isDisposed()) {
            Drag active = drag.get();
            resting = active.restMilliseconds() > 0;
            if (resting) {
                canvas.getDisplay().timerExec(active.restMilliseconds(), follow);
            }
            active.move(pointer.get().x, pointer.get().y);
            canvas.redraw();
        }
    }

    private void onRelease(Event event) {
        follow();
        Optional<Drag> ended = drag;
        drag = Optional.empty();
        ended.ifPresent(moved ? last -> last.drop(event.x, event.y) : Drag::click);
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    private void onWheel(Event event, boolean sideways) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y);
        } else if (drag.isEmpty()) {
            int pixels = WHEEL_PIXELS * event.count;
            setView(view().panned(sideways ? pixels : 0, sideways ? 0 : pixels));
        }
    }

    private void onKey(Event event) {
        if (drag.isPresent()) {
            if (event.keyCode == SWT.ESC) {
                cancelDrag();
            }
            return;
        }
        switch (event.character) {
            case '+', '=' -> zoom(ZOOM_STEP);
            case '-' -> zoom(1 / ZOOM_STEP);
            case '0' -> fit();
            default -> key(event);
        }
    }

    private void cancelDrag() {
        heldBack = Optional.empty();
        resting = false;
        drag.ifPresent(Drag::cancel);
        drag = Optional.empty();
        canvas.redraw();
    }
}
