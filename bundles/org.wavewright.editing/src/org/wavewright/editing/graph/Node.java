package org.wavewright.editing.graph;

import java.util.List;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;
import org.wavewright.scene.Rect;

/**
 * An element on the diagram. All nodes are of one size.
 *
 * @param summary the line under its name
 * @param position its top left corner
 */
public record Node(Element element, NodeKind kind, String name, String summary, Position position) {
    public static final int WIDTH = 160;
    public static final int HEIGHT = 50;

    public Rect bounds() {
        return new Rect(position.x(), position.y(), position.x() + WIDTH, position.y() + HEIGHT);
    }

    /** The middles of its four sides, as rectangles of no size. */
    public List<Rect> sides() {
        Rect box = bounds();
        return List.of(
                Rect.around(box.left(), box.centreY(), 0, 0),
                Rect.around(box.right(), box.centreY(), 0, 0),
                Rect.around(box.centreX(), box.top(), 0, 0),
                Rect.around(box.centreX(), box.bottom(), 0, 0));
    }

    Node at(Position place) {
        return new Node(element, kind, name, summary, place);
    }
}
