package org.wavewright.ui.editor.geometry;

import java.util.function.DoubleBinaryOperator;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Gesture;
import org.wavewright.scene.Transform;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.state.OpenDesign;

/** Changes one attribute as the pointer moves. The scale is held meanwhile, so that the grip stays under the pointer. */
final class ValueDrag implements Drag {
    /** Repainting at every move of the mouse would leave the UI thread no time for the curves. */
    private static final int REST_MILLISECONDS = 30;

    private final DrawingCanvas canvas;
    private final OpenDesign open;
    private final DimensionLine.Binding binding;
    private final DoubleBinaryOperator valueAt;
    private final Runnable onClick;
    private final Gesture gesture;
    private final Transform transform;
    private final boolean wasFitted;

    /** @param valueAt gives the value in metres for a pixel */
    ValueDrag(
            DrawingCanvas canvas,
            OpenDesign open,
            DimensionLine.Binding binding,
            DoubleBinaryOperator valueAt,
            Runnable onClick) {
        this.canvas = canvas;
        this.open = open;
        this.binding = binding;
        this.valueAt = valueAt;
        this.onClick = onClick;
        gesture = new Gesture(open.domain());
        transform = canvas.view();
        wasFitted = canvas.isFitted();
    }

    @Override
    public void move(int x, int y) {
        canvas.holdView();
        double value = valueAt.applyAsDouble(x, y);
        // Enough digits that each pixel counts, and no more.
        int digits = (int) Math.max(2, Math.min(9, 1 + Math.ceil(Math.log10(Math.abs(value) * transform.scale()))));
        open.attempt(() -> gesture.step(Edits.setDimension(binding.owner(), binding.attribute(), value, digits)));
    }

    @Override
    public int restMilliseconds() {
        return REST_MILLISECONDS;
    }

    @Override
    public void drop(int x, int y) {
        restoreView();
    }

    @Override
    public void click() {
        onClick.run();
    }

    @Override
    public void cancel() {
        open.attempt(gesture::cancel);
        restoreView();
    }

    private void restoreView() {
        if (wasFitted) {
            canvas.fit();
        }
    }
}
