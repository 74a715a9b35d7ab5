package org.wavewright.editing.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Link;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;

/** The diagram of a design at one moment. It does not follow later changes. */
public final class Graph {
    /** The diagram of no design. */
    public static final Graph EMPTY = new Graph(Map.of(), Map.of());

    private final Map<Element, Node> nodes;
    private final Map<Link, String> labels;
    private final List<Edge> edges;

    private Graph(Map<Element, Node> nodes, Map<Link, String> labels) {
        this.nodes = nodes;
        this.labels = labels;
        edges = Routing.route(labels, nodes);
    }

    /** The diagram with each element at its saved position, or where the arrangement puts it. */
    public static Graph of(Design design, Arrangement arrangement) {
        Values values = Values.of(design);
        List<Element> elements = elementsOf(design);
        Map<Element, Position> places = arrangement.places(elements);
        var nodes = new LinkedHashMap<Element, Node>();
        places.forEach((element, place) -> nodes.put(
                element,
                new Node(
                        element,
                        NodeKind.of(element).orElseThrow(),
                        Labels.nameOf(element),
                        Summaries.of(element, values),
                        place)));
        var labels = new LinkedHashMap<Link, String>();
        linksAmong(elements).forEach(link -> labels.put(link, link.label()));
        return new Graph(nodes, labels);
    }

    /** The elements that are nodes. */
    public static List<Element> elementsOf(Design design) {
        return design.eContents().stream()
                .filter(child -> NodeKind.of(child).isPresent())
                .map(Element.class::cast)
                .toList();
    }

    /** The references from any of some nodes to another of them. */
    static List<Link> linksAmong(Collection<Element> elements) {
        var shown = new HashSet<EObject>(elements);
        var links = new ArrayList<Link>();
        for (Element element : elements) {
            for (Link link : Link.from(element)) {
                if (link.target() != element && shown.contains(link.target())) {
                    links.add(link);
                }
            }
        }
        return links;
    }

    /** The nodes, with the one in front last. */
    public Collection<Node> nodes() {
        return nodes.values();
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The node that shows an object, or the element that it is part of. */
    public Optional<Node> nodeOf(EObject object) {
        return Optional.ofNullable(nodes.get(Link.topOf(object)));
    }

    /** Where each node stands. */
    public Map<Element, Position> places() {
        var places = new LinkedHashMap<Element, Position>();
        nodes.forEach((element, node) -> places.put(element, node.position()));
        return places;
    }

    /** The same diagram with some nodes shifted. */
    public Graph shifted(Collection<? extends EObject> elements, int dx, int dy) {
        var shifted = new LinkedHashMap<>(nodes);
        for (EObject element : elements) {
            nodeOf(element)
                    .ifPresent(node -> shifted.put(
                            node.element(),
                            node.at(new Position(
                                    node.position().x() + dx, node.position().y() + dy))));
        }
        return new Graph(shifted, labels);
    }

    /** The node in front at a point. */
    public Optional<Node> nodeAt(double x, double y) {
        return nodes().stream().filter(node -> node.bounds().contains(x, y)).reduce((behind, front) -> front);
    }

    /** The nearest edge within some distance of a point. */
    public Optional<Edge> edgeAt(double x, double y, double reach) {
        return edges.stream()
                .filter(edge -> edge.bounds().contains(x, y) && edge.distance(x, y) <= reach)
                .min(Comparator.comparingDouble(edge -> edge.distance(x, y)));
    }

    /** The node that an arrow key leads to: near, and little off the direction, which is a unit vector along an axis. */
    public Optional<Node> neighbour(Node from, int dx, int dy) {
        ToDoubleFunction<Node> along =
                node -> (node.position().x() - from.position().x()) * dx
                        + (node.position().y() - from.position().y()) * dy;
        ToDoubleFunction<Node> across =
                node -> Math.abs((node.position().x() - from.position().x()) * dy
                        + (node.position().y() - from.position().y()) * dx);
        return nodes().stream()
                .filter(node -> along.applyAsDouble(node) > 0)
                .min(Comparator.comparingDouble(node -> along.applyAsDouble(node) + 3 * across.applyAsDouble(node)));
    }

    /** The rectangle around all nodes. */
    public Rect bounds() {
        return nodes().stream()
                .map(Node::bounds)
                .reduce((a, b) -> new Rect(
                        Math.min(a.left(), b.left()),
                        Math.min(a.top(), b.top()),
                        Math.max(a.right(), b.right()),
                        Math.max(a.bottom(), b.bottom())))
                .orElse(new Rect(0, 0, Node.WIDTH, Node.HEIGHT));
    }
}
