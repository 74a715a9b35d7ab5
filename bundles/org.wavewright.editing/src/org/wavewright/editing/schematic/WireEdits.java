package org.wavewright.editing.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wavewright.editing.Edit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.IdealTransformer;
import org.wavewright.model.Port;
import org.wavewright.model.TransmissionLine;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Nodes;
import org.wavewright.scene.schematic.Glyph;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.scene.schematic.Wire;

/** The operations on the nodes of a schematic. Nothing changes until the {@link Edit} is run, and no symbol moves. */
public record WireEdits(Schematic schematic) {
    /** Makes one node of those of two pins. It is refused if that would ground a port. */
    public Edit connect(Pin from, Pin to) {
        return edit("Connect", () -> join(from, to));
    }

    /** Grounds the node of a pin. */
    public Edit ground(Pin pin) {
        return edit("Ground", () -> merge(nodeOf(pin), Nodes.GROUND));
    }

    /** Takes one pin off its node, or off ground. */
    public Edit disconnect(Pin pin) {
        return edit(
                "Disconnect", () -> set(pin, Nodes.unusedIn(schematic.circuit()).get()));
    }

    /** Removes a wire, which parts its node in two. */
    public Edit cut(Wire wire) {
        return edit("Delete Wire", () -> {
            var beyond = new LinkedHashSet<>(List.of(wire.pin()));
            schematic.wires().stream()
                    .filter(later -> beyond.contains(later.joins()))
                    .forEach(later -> beyond.add(later.pin()));
            String node = Nodes.unusedIn(schematic.circuit()).get();
            beyond.forEach(pin -> set(pin, node));
        });
    }

    /** Renames the node of a pin. The name of another node joins the two. */
    public Edit rename(Pin pin, String name) {
        return edit("Rename Node", () -> {
            List<String> words = Nodes.split(name);
            if (words.size() != 1) {
                throw DesignException.of("a node's name is one word, such as in or 2; ground is 0");
            } else if (pin.isGrounded()) {
                set(pin, words.get(0));
            } else {
                merge(nodeOf(pin), words.get(0));
            }
        });
    }

    /** Gives a part another number of pins: a block as many as it has ports, or a line or a transformer 2 or 4. */
    public Edit setPins(CircuitPart part, int count) {
        return edit("Change Pins", () -> {
            boolean returns = part instanceof TransmissionLine || part instanceof IdealTransformer;
            List<String> nodes = filled(part, Math.min(count, returns ? 2 : count));
            nodes.addAll(Collections.nCopies(count - nodes.size(), Nodes.GROUND));
            Nodes.list(part, nodes);
        });
    }

    /** A step that first writes down where the automatic layout has put the symbols, or they would jump. */
    Edit edit(String label, Runnable change) {
        return Edit.of(label, schematic.circuit(), () -> {
            keepPlaces();
            change.run();
        });
    }

    void keepPlaces() {
        keepPlaces(element -> true);
    }

    void keepPlaces(Predicate<Element> kept) {
        for (Symbol symbol : schematic.symbols()) {
            if (symbol.element().getPosition() == null && kept.test(symbol.element())) {
                symbol.element().setPosition(symbol.position());
            }
        }
    }

    /** Connects each loose pin of some elements to a pin or wire of the others that it has come to lie on. */
    void connectTouching(Collection<? extends Element> elements) {
        var now = Schematic.of(schematic.circuit(), schematic.values());
        for (Pin pin : now.pins()
                .filter(pin -> elements.contains(pin.owner()) && now.isLoose(pin))
                .toList()) {
            Stream.concat(
                            now.pins().filter(other -> other.at().equals(pin.at())),
                            schematic.wires().stream()
                                    .filter(wire -> wire.path().contains(pin.at()))
                                    .map(Wire::pin))
                    .filter(other ->
                            !elements.contains(other.owner()) && !(other.isGrounded() && pin.owner() instanceof Port))
                    .filter(other -> !Nodes.listedBy(pin.owner()).contains(nodeOf(other)))
                    .findFirst()
                    .ifPresent(other -> join(pin, other));
        }
    }

    /** The first nodes of an element, with new ones where it lists too few. */
    List<String> filled(Element element, int count) {
        Supplier<String> unused = Nodes.unusedIn(schematic.circuit());
        var nodes = new ArrayList<>(Nodes.listedBy(element));
        while (nodes.size() < count) {
            nodes.add(unused.get());
        }
        return new ArrayList<>(nodes.subList(0, count));
    }

    /** Ground outlives any other name, and a word outlives a number. */
    private void join(Pin from, Pin to) {
        String one = nodeOf(from);
        String other = nodeOf(to);
        boolean keepOne = Nodes.GROUND.equals(one) || other.matches("[1-9]\\d*") && !one.matches("\\d+");
        merge(keepOne ? other : one, keepOne ? one : other);
    }

    private void merge(String lost, String kept) {
        for (Element user : Nodes.usersIn(schematic.circuit())) {
            List<String> nodes = Nodes.listedBy(user);
            if (user instanceof Port && Nodes.GROUND.equals(kept) && nodes.contains(lost)) {
                throw DesignException.of("that would short " + Labels.of(user) + " to ground");
            }
            Nodes.list(
                    user,
                    nodes.stream().map(node -> node.equals(lost) ? kept : node).toList());
        }
    }

    /** The node that a pin has now; it is given one if it has none. */
    private String nodeOf(Pin pin) {
        if (pin.index() >= Nodes.listedBy(pin.owner()).size()) {
            Nodes.list(pin.owner(), filled(pin.owner(), Glyph.terminals(pin.owner())));
        }
        return Nodes.listedBy(pin.owner()).get(pin.index());
    }

    private void set(Pin pin, String node) {
        List<String> nodes = filled(pin.owner(), Glyph.terminals(pin.owner()));
        nodes.set(pin.index(), node);
        Nodes.list(pin.owner(), nodes);
    }
}
