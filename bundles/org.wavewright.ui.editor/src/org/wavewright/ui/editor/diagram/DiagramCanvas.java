package org.wavewright.ui.editor.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.wavewright.editing.Link;
import org.wavewright.editing.graph.Arrangement;
import org.wavewright.editing.graph.AutoLayout;
import org.wavewright.editing.graph.Edge;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.GraphEdits;
import org.wavewright.editing.graph.Node;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.canvas.SheetCanvas;
import org.wavewright.ui.editor.state.OpenDesign;

/** Shows the graph of a design, and turns the pointer and the keys into edits. */
public final class DiagramCanvas extends SheetCanvas {
    /** In pixels: how near the pointer must be to an edge or a grip. */
    private static final int REACH = 7;

    private final Arrangement arrangement = new Arrangement();
    private final GraphPainter painter;
    private final Consumer<EObject> opening;
    private Graph graph = Graph.EMPTY;
    private Rect extent = graph.bounds();
    private Optional<Element> hovered = Optional.empty();
    private Optional<Link> chosenLink = Optional.empty();

    /** @param opening shows the details of an element */
    public DiagramCanvas(
            Composite parent, OpenDesign open, Function<Object, @Nullable Image> icons, Consumer<EObject> opening) {
        super(parent, open);
        this.opening = opening;
        painter = new GraphPainter(canvas, icons);
        open.selection().changed().listen(canvas, () -> chosenLink = Optional.empty());
    }

    public Graph graph() {
        return graph;
    }

    public void refresh() {
        show(open.design().map(design -> Graph.of(design, arrangement)).orElse(Graph.EMPTY));
    }

    void show(Graph next) {
        graph = next;
        extent = next.bounds();
        canvas.redraw();
    }

    /** The selected edge. */
    Optional<Edge> chosenEdge() {
        return chosenLink.flatMap(link ->
                graph.edges().stream().filter(edge -> edge.link().equals(link)).findFirst());
    }

    List<Node> selectedNodes() {
        return open.selection().objects().stream()
                .flatMap(object -> graph.nodeOf(object).stream())
                .distinct()
                .toList();
    }

    Optional<Node> nodeAt(int x, int y) {
        return graph.nodeAt(sheetX(x), sheetY(y));
    }

    /** Connects the two selected nodes. */
    void connectSelected() {
        List<Node> ends = selectedNodes();
        if (ends.size() == 2) {
            LinkDrag.connecting(this, open, ends.get(0)).finish(ends.get(1));
        } else {
            open.refuse("Select the two nodes to connect.");
        }
    }

    @Override
    protected Rect extent() {
        return extent;
    }

    @Override
    protected List<? extends EObject> within(Rect area) {
        return graph.nodes().stream()
                .filter(node -> node.bounds().overlaps(area))
                .map(Node::element)
                .toList();
    }

    @Override
    protected void paint(Pen pen) {
        Optional<Edge> edge = chosenEdge();
        Set<EObject> selected = new HashSet<>();
        if (edge.isEmpty()) {
            selectedNodes().forEach(node -> selected.add(node.element()));
        }
        var emphasis = new GraphPainter.Emphasis(
                selected, chosenLink, object -> !open.faults().of(object).isEmpty());
        double radius = (REACH - 1) / Math.max(0.5, view().scale());
        pen.within(view(), () -> {
            painter.paint(pen, graph, visible(), view().scale(), emphasis);
            hovered.flatMap(graph::nodeOf)
                    .ifPresent(node -> node.sides().forEach(side -> pen.grip(side.left(), side.top(), radius)));
            edge.ifPresent(chosen -> {
                pen.grip(chosen.x(0), chosen.y(0), radius);
                pen.grip(chosen.x(1), chosen.y(1), radius);
            });
        });
    }

    @Override
    protected Drag press(int x, int y, boolean toggle) {
        Optional<Edge> held =
                chosenEdge().filter(edge -> isNear(x, y, edge.x(0), edge.y(0)) || isNear(x, y, edge.x(1), edge.y(1)));
        Optional<Node> gripped = gripAt(x, y);
        Optional<Node> node = nodeAt(x, y);
        if (held.isEmpty() && gripped.isPresent()) {
            return LinkDrag.connecting(this, open, gripped.get());
        } else if (held.isEmpty() && node.isPresent()) {
            chosenLink = Optional.empty();
            open.selection().click(node.get().element(), toggle);
            return new MoveDrag(this, open, x, y, toggle ? Optional.empty() : node);
        }
        Optional<Edge> edge = held.or(() -> edgeAt(x, y));
        if (edge.isEmpty()) {
            chosenLink = Optional.empty();
            return marquee(x, y, toggle);
        }
        choose(edge.get());
        return LinkDrag.reconnecting(this, open, edge.get(), sheetX(x), sheetY(y));
    }

    @Override
    protected void aim(int x, int y) {
        nodeAt(x, y)
                .ifPresentOrElse(
                        node -> {
                            chosenLink = Optional.empty();
                            open.selection().click(node.element(), false);
                        },
                        () -> edgeAt(x, y).ifPresentOrElse(this::choose, () -> open.selection()
                                .select(List.of())));
    }

    @Override
    protected void hover(int x, int y) {
        Optional<Node> gripped = gripAt(x, y);
        Optional<Element> under = gripped.or(() -> nodeAt(x, y)).map(Node::element);
        if (!under.equals(hovered)) {
            hovered = under;
            canvas.redraw();
        }
        if (gripped.isPresent()) {
            setPointer(SWT.CURSOR_CROSS, "Drag to another node to connect");
        } else {
            setPointer(
                    SWT.CURSOR_ARROW,
                    under.map(this::tip).or(() -> edgeAt(x, y).map(Edge::label)).orElse(""));
        }
    }

    @Override
    protected void doubleClick(int x, int y) {
        nodeAt(x, y).ifPresent(node -> opening.accept(node.element()));
    }

    @Override
    protected void key(Event event) {
        int dx = arrowX(event);
        int dy = arrowY(event);
        List<Node> selected = selectedNodes();
        Optional<Node> last = selected.stream().reduce((earlier, later) -> later);
        if ((dx != 0 || dy != 0) && (event.stateMask & SWT.MOD1) != 0 && last.isPresent()) {
            holdView();
            open.run(GraphEdits.move(
                    open.design().orElseThrow(),
                    graph,
                    selected.stream().map(Node::element).toList(),
                    dx * AutoLayout.GRID,
                    dy * AutoLayout.GRID));
        } else if (dx != 0 || dy != 0) {
            Optional<Node> next =
                    last.isEmpty() ? graph.nodes().stream().findFirst() : graph.neighbour(last.get(), dx, dy);
            next.ifPresent(node -> stepTo(node, (event.stateMask & SWT.SHIFT) != 0));
        } else if (event.character == SWT.CR) {
            last.ifPresent(node -> opening.accept(node.element()));
        } else if (event.character == 'c') {
            connectSelected();
        } else if (event.character == 'e') {
            last.ifPresent(this::chooseNextEdge);
        } else if (event.keyCode == SWT.ESC) {
            open.selection().select(List.of());
        }
    }

    private void stepTo(Node node, boolean extend) {
        var chosen = new ArrayList<EObject>(extend ? open.selection().objects() : List.of());
        chosen.remove(node.element());
        chosen.add(node.element());
        open.selection().select(chosen);
        scrollTo(node.bounds());
    }

    private void chooseNextEdge(Node node) {
        List<Edge> own = graph.edges().stream()
                .filter(edge -> Link.topOf(edge.link().owner()) == node.element())
                .toList();
        if (!own.isEmpty()) {
            choose(own.get((chosenEdge().map(own::indexOf).orElse(-1) + 1) % own.size()));
        }
    }

    private void choose(Edge edge) {
        open.selection().select(List.of(edge.link().owner()));
        chosenLink = Optional.of(edge.link());
        canvas.redraw();
    }

    private Optional<Edge> edgeAt(int x, int y) {
        return graph.edgeAt(sheetX(x), sheetY(y), REACH / view().scale());
    }

    private Optional<Node> gripAt(int x, int y) {
        return graph.nodes().stream()
                .filter(node -> node.sides().stream().anyMatch(side -> isNear(x, y, side.left(), side.top())))
                .findFirst();
    }

    /** From afar the reach shrinks, or a node would be all grip. */
    private boolean isNear(int x, int y, double sheetX, double sheetY) {
        return Math.hypot(sheetX(x) - sheetX, sheetY(y) - sheetY) <= (REACH + 1) / Math.max(0.5, view().scale());
    }

    private String tip(Element element) {
        return Stream.of(
                        Labels.title(element.eClass()) + " " + Labels.nameOf(element),
                        Objects.toString(element.getDescription(), ""),
                        open.faults().of(element))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
