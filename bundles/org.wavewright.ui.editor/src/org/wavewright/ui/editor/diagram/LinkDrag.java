package org.wavewright.ui.editor.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.editing.graph.Edge;
import org.wavewright.editing.graph.Node;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** Draws a line from a fixed point to a node, to make a reference or to move one end of it. */
final class LinkDrag implements Drag {
    private final DiagramCanvas diagram;
    private final OpenDesign open;
    private final Rect anchor;
    private final Function<Element, List<Link>> options;
    private final Function<Link, Edit> editing;
    private int pointerX;
    private int pointerY;

    private LinkDrag(
            DiagramCanvas diagram,
            OpenDesign open,
            Rect anchor,
            Function<Element, List<Link>> options,
            Function<Link, Edit> editing) {
        this.diagram = diagram;
        this.open = open;
        this.anchor = anchor;
        this.options = options;
        this.editing = editing;
    }

    static LinkDrag connecting(DiagramCanvas diagram, OpenDesign open, Node from) {
        return new LinkDrag(diagram, open, from.bounds(), to -> Link.between(from.element(), to), Edits::connect);
    }

    /** Moves the end that is nearer to a point of the sheet. */
    static LinkDrag reconnecting(DiagramCanvas diagram, OpenDesign open, Edge edge, double x, double y) {
        Link link = edge.link();
        boolean head = Math.hypot(x - edge.x(1), y - edge.y(1)) <= Math.hypot(x - edge.x(0), y - edge.y(0));
        return new LinkDrag(
                diagram,
                open,
                Rect.around(edge.x(head ? 0 : 1), edge.y(head ? 0 : 1), 0, 0),
                other -> head ? link.withTarget(other).stream().toList() : link.withSource(other),
                replacement -> Edits.reconnect(link, replacement));
    }

    @Override
    public void move(int x, int y) {
        pointerX = x;
        pointerY = y;
    }

    @Override
    public void drop(int x, int y) {
        diagram.nodeAt(x, y).ifPresent(this::finish);
    }

    /** Where several references would do, the user picks one. */
    void finish(Node node) {
        List<Link> links = options.apply(node.element());
        if (links.isEmpty()) {
            open.refuse("There is no new reference to make with " + Labels.of(node.element()) + ".");
        }
        Choice.offer(
                diagram.control(),
                links.stream()
                        .map(link -> new Choice(link.label(), () -> open.run(editing.apply(link))))
                        .toList());
    }

    @Override
    public void paint(Pen pen) {
        Optional<Node> node = diagram.nodeAt(pointerX, pointerY);
        boolean refused =
                node.filter(under -> options.apply(under.element()).isEmpty()).isPresent();
        Rect from = diagram.onScreen(anchor);
        pen.line(
                refused ? Pen.RED : pen.theme().accent(),
                1.5,
                Mark.Dash.DASHED,
                Math.max(from.left(), Math.min(from.right(), pointerX)),
                Math.max(from.top(), Math.min(from.bottom(), pointerY)),
                pointerX,
                pointerY);
        node.filter(any -> !refused)
                .ifPresent(target ->
                        pen.highlight(diagram.onScreen(target.bounds()).grown(4)));
    }
}
