package org.wavewright.scene;

import org.wavewright.diagram.DimensionLine;

/**
 * Where a dimension lies on the screen.
 *
 * @param label its text, to type over
 * @param grip the arrowhead at the end that moves, to drag
 * @param edge the extension line at that end, which may be dragged too
 * @param line the dimension line, to select or highlight
 */
public record Handle(DimensionLine dimension, Rect label, Rect grip, Rect edge, Rect line) {
    /** Whether dragging or typing can change the dimension. */
    public boolean isEditable() {
        return dimension.binding().isPresent();
    }

    /**
     * Returns the value in metres after the grip has moved by some pixels; it may be zero or negative. Keep the handle
     * and the transform from the start of the drag.
     */
    public double valueAfterDrag(double dx, double dy, Transform transform) {
        boolean horizontal = dimension.isHorizontal();
        double extent = horizontal
                ? dimension.to().x() - dimension.from().x()
                : dimension.to().y() - dimension.from().y();
        double outwards = (extent < 0 ? -1 : 1) * (horizontal ? dx : -dy) / transform.scale();
        return dimension.value()
                + outwards
                        * dimension.binding().map(DimensionLine.Binding::gain).orElse(1.0);
    }
}
