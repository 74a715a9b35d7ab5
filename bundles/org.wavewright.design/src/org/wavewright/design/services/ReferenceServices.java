package org.wavewright.design.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.design.view.Views;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;

/** The edges of the design and stack diagrams. One edge stands for all references between its two ends. */
public final class ReferenceServices {
    /** What an object and its parts refer to. */
    public List<EObject> referenced(EObject object) {
        return Link.from(object).stream()
                .filter(link -> !link.isToPart())
                .<EObject>map(Link::target)
                .distinct()
                .toList();
    }

    /** Whether there is an edge from one view to another. */
    public boolean refersTo(EObject from, EObject to) {
        return !links(from, to).isEmpty();
    }

    /** A reference that is named after what it points at, such as the termination of a port, needs no label. */
    public String referenceLabel(EObject edge) {
        EObject start = Views.shown(Views.start(edge));
        return links(edge).stream()
                .filter(link -> link.owner() != start
                        || !link.reference()
                                .getName()
                                .equalsIgnoreCase(link.reference().getEType().getName()))
                .map(link -> link.owner() == start ? Labels.words(link.reference()) : link.label())
                .collect(Collectors.joining("\n"));
    }

    /** Whether either of two views can refer to the other. */
    public boolean canConnect(EObject from, EObject to) {
        return !possible(from, to).isEmpty();
    }

    public void connect(EObject from, EObject to) {
        Prompts.perform(() -> choose("Connect", possible(from, to)).map(Edits::connect));
    }

    public void disconnect(EObject edge) {
        links(edge).forEach(link -> Prompts.perform(Edits.disconnect(link)));
    }

    /** Makes the references from a view to another point at a third. */
    public void retarget(EObject from, EObject oldEnd, EObject newEnd) {
        Prompts.perform(() -> choose("Reconnect", links(from, oldEnd))
                .map(old -> Edits.reconnect(
                        old, old.withTarget((Element) Views.shown(newEnd)).orElseThrow(() -> cannot(from, newEnd)))));
    }

    /** Hands the references to a view from one view over to another. */
    public void moveStart(EObject to, EObject oldStart, EObject newStart) {
        Prompts.perform(() -> choose("Reconnect", links(oldStart, to)).flatMap(old -> {
            List<Link> options = forwards(newStart, to);
            if (options.isEmpty()) {
                throw cannot(newStart, to);
            }
            return choose("Reconnect", options).map(replacement -> Edits.reconnect(old, replacement));
        }));
    }

    private static List<Link> links(EObject edge) {
        return links(Views.start(edge), Views.end(edge));
    }

    private static List<Link> links(EObject from, EObject to) {
        EObject end = Views.shown(to);
        return Link.from(Views.shown(from)).stream()
                .filter(link -> startsAt(link, from) && link.target() == end && Link.topOf(link.owner()) != end)
                .toList();
    }

    private static List<Link> possible(EObject from, EObject to) {
        List<Link> forwards = forwards(from, to);
        return forwards.isEmpty() ? forwards(to, from) : forwards;
    }

    private static List<Link> forwards(EObject from, EObject to) {
        if (!(Link.topOf(Views.shown(from)) instanceof Element top && Views.shown(to) instanceof Element end)
                || !(end.eContainer() instanceof Design)) {
            return List.of();
        }
        return Link.between(top, end).stream()
                .filter(link -> link.target() == end && startsAt(link, from))
                .toList();
    }

    /** On the design diagram a card stands in for its parts, except the ports; in a stack each layer has its own edges. */
    private static boolean startsAt(Link link, EObject view) {
        EObject shown = Views.shown(view);
        return link.owner() == shown
                || Views.shown(Views.diagram(view)) instanceof Design
                        && !(link.owner() instanceof Port)
                        && Link.topOf(link.owner()) == shown;
    }

    private static Optional<Link> choose(String title, List<Link> links) {
        return Prompts.choose(title, links, Link::label);
    }

    private static DesignException cannot(EObject from, EObject to) {
        return DesignException.of(Labels.of(Views.shown(from)) + " cannot refer to " + Labels.of(Views.shown(to)));
    }
}
