package org.wavewright.editing.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;

/** Edits that place nodes. Each saves the places of all nodes, so that the file reopens as it looks now. */
public final class GraphEdits {
    private static final int CLEARANCE = 10;

    /** Room for an edge with its label. */
    private static final int CLEARANCE_BELOW = 40;

    private GraphEdits() {}

    /** Moves some nodes. */
    public static Edit move(Design design, Graph graph, Collection<? extends EObject> elements, int dx, int dy) {
        return Edits.move(design, graph.shifted(elements, dx, dy).places());
    }

    /** Lays out the whole diagram afresh. */
    public static Edit arrange(Design design) {
        return Edit.of(
                "Arrange", design, () -> AutoLayout.of(Graph.elementsOf(design)).forEach(Element::setPosition));
    }

    /** An edit that adds elements, after which the first stands at a point, or the nearest free place below it. */
    public static Edit placing(Edit addition, Graph graph, double x, double y) {
        return addition.then(created -> {
            List<Element> added = created.stream()
                    .filter(object -> NodeKind.of(object).isPresent())
                    .map(Element.class::cast)
                    .toList();
            if (!added.isEmpty()) {
                graph.places().forEach(Element::setPosition);
                place(added, graph, x, y);
            }
        });
    }

    /** An edit that adds an element, after which that is joined to another if a reference can join them. */
    public static Edit joining(Edit addition, Element other) {
        return addition.then(created -> created.stream()
                .limit(1)
                .filter(Element.class::isInstance)
                .flatMap(added -> Link.between((Element) added, other).stream())
                .filter(link -> !link.reference().isMany())
                .findFirst()
                .ifPresent(link -> Edits.connect(link).apply()));
    }

    private static void place(List<Element> added, Graph graph, double x, double y) {
        Map<Element, Position> group = added.stream().allMatch(element -> element.getPosition() != null)
                ? added.stream().collect(Collectors.toMap(element -> element, Element::getPosition))
                : AutoLayout.of(added);
        Position first = Objects.requireNonNull(group.get(added.get(0)));
        int dx = AutoLayout.snap(x - Node.WIDTH / 2.0) - first.x();
        int dy = AutoLayout.snap(y - Node.HEIGHT / 2.0) - first.y();
        while (collides(group.values(), dx, dy, graph)) {
            dy += 2 * AutoLayout.GRID;
        }
        for (Map.Entry<Element, Position> entry : group.entrySet()) {
            entry.getKey()
                    .setPosition(new Position(
                            entry.getValue().x() + dx, entry.getValue().y() + dy));
        }
    }

    private static boolean collides(Collection<Position> group, int dx, int dy, Graph graph) {
        return group.stream().anyMatch(place -> graph.nodes().stream()
                .anyMatch(node -> Math.abs(place.x() + dx - node.position().x()) < Node.WIDTH + CLEARANCE
                        && Math.abs(place.y() + dy - node.position().y()) < Node.HEIGHT + CLEARANCE_BELOW));
    }
}
