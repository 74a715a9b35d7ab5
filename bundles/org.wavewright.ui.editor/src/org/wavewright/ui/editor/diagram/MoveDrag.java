package org.wavewright.ui.editor.diagram;

import java.util.List;
import java.util.Optional;
import org.wavewright.editing.graph.AutoLayout;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.GraphEdits;
import org.wavewright.editing.graph.Node;
import org.wavewright.model.Element;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.state.OpenDesign;

/** Moves the selected nodes. The design changes only when they are dropped. */
final class MoveDrag implements Drag {
    private final DiagramCanvas diagram;
    private final OpenDesign open;
    private final Graph start;
    private final List<Element> elements;
    private final int startX;
    private final int startY;
    private final Optional<Node> clicked;

    /** @param clicked the node to select alone if nothing is moved */
    MoveDrag(DiagramCanvas diagram, OpenDesign open, int x, int y, Optional<Node> clicked) {
        this.diagram = diagram;
        this.open = open;
        this.clicked = clicked;
        start = diagram.graph();
        elements = diagram.selectedNodes().stream().map(Node::element).toList();
        startX = x;
        startY = y;
    }

    @Override
    public void move(int x, int y) {
        diagram.holdView();
        diagram.show(start.shifted(elements, shift(x - startX), shift(y - startY)));
    }

    @Override
    public void drop(int x, int y) {
        int dx = shift(x - startX);
        int dy = shift(y - startY);
        if (dx != 0 || dy != 0) {
            open.design().ifPresent(design -> open.run(GraphEdits.move(design, start, elements, dx, dy)));
        }
    }

    @Override
    public void click() {
        clicked.ifPresent(node -> open.selection().select(List.of(node.element())));
    }

    @Override
    public void cancel() {
        diagram.refresh();
    }

    private int shift(int pixels) {
        return AutoLayout.snap(pixels / diagram.view().scale());
    }
}
