package org.wavewright.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A drawing laid out on a canvas.
 *
 * @param background the colour to clear the canvas with
 * @param marks to paint in order
 * @param handles one for each dimension that is shown
 */
public record Scene(
        int width, int height, int background, Transform transform, List<Mark> marks, List<Handle> handles) {
    public Scene {
        marks = List.copyOf(marks);
        handles = List.copyOf(handles);
    }

    /** The editable dimension whose label is under a pixel. */
    public Optional<Handle> labelAt(double x, double y) {
        return handles.stream()
                .filter(handle -> handle.isEditable() && handle.label().contains(x, y))
                .findFirst();
    }

    /** The editable dimension that a drag from a pixel would change; of several, that with the nearest grip. */
    public Optional<Handle> gripAt(double x, double y) {
        return handles.stream()
                .filter(Handle::isEditable)
                .filter(handle -> handle.grip().contains(x, y) || handle.edge().contains(x, y))
                .min(Comparator.comparingDouble(handle ->
                        Math.hypot(handle.grip().centreX() - x, handle.grip().centreY() - y)));
    }
}
