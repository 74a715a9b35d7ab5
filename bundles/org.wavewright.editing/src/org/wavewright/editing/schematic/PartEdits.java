package org.wavewright.editing.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.Structure;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.layout.Position;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.schematic.Glyph;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;

/** The operations on the parts and ports of a schematic. Nothing changes until the {@link Edit} is run. */
public final class PartEdits {
    private static final int PASTE_OFFSET = 2 * Spot.GRID;

    private final Schematic schematic;
    private final Circuit circuit;
    private final WireEdits wires;

    public PartEdits(Schematic schematic) {
        this.schematic = schematic;
        circuit = schematic.circuit();
        wires = new WireEdits(schematic);
    }

    /** Adds what {@link PartKind#create} gave, with a number after its name. A pin that lands on a pin or wire joins it. */
    public Edit add(Element element, Position place) {
        return add(element, place, Glyph.terminals(element));
    }

    /** The same for a block, with as many pins as it has ports. */
    public Edit add(Element element, Position place, int pins) {
        return Edit.creating("Add " + Labels.title(element.eClass()), circuit, () -> {
            wires.keepPlaces();
            Nodes.list(element, wires.filled(element, pins));
            attach(element, place);
            wires.connectTouching(List.of(element));
            return List.of(element);
        });
    }

    /** Moves elements; their wires follow, and a loose pin that lands on a pin or wire joins it. */
    public Edit move(Collection<? extends Element> elements, Spot shift) {
        return wires.edit("Move", () -> {
            elements.forEach(element -> shift(element, shift));
            wires.connectTouching(elements);
        });
    }

    /** Turns elements a quarter turn clockwise about their common centre. */
    public Edit rotate(Collection<? extends Element> elements) {
        return wires.edit("Rotate", () -> {
            Spot centre = centreOf(elements);
            for (Element element : elements) {
                Position at = element.getPosition();
                Spot to = centre.plus(new Spot(at.x(), at.y()).plus(centre, -1).turned(1), 1);
                element.setPosition(new Position(to.x(), to.y(), at.quarterTurns() + 1));
            }
        });
    }

    /** Leaves all places to the automatic layout. */
    public Edit arrange() {
        return Edit.of("Arrange", circuit, () -> forgetPlaces(circuit));
    }

    public Edit delete(Collection<? extends EObject> objects) {
        return wires.edit("Delete", () -> Edits.delete(objects).apply());
    }

    /** Sets a name or a value as it was typed. A value that is faulty is refused. */
    public Edit type(Element element, EAttribute attribute, String text) {
        return wires.edit("Set " + Labels.words(attribute), () -> {
            Edits.set(element, attribute, text.strip()).apply();
            if (QuantityAttributes.isExpression(attribute) && (attribute.isRequired() || !text.isBlank())) {
                Values.of(Edits.designOf(circuit)).quantity(element, attribute);
            }
        });
    }

    /** Pastes below the rest. The new parts stay joined to each other and to ground, and to nothing else. */
    public Edit paste(String text) {
        Edit paste = Edits.paste(circuit, text);
        return Edit.creating("Paste", circuit, () -> {
            wires.keepPlaces();
            Supplier<String> unused = Nodes.unusedIn(circuit);
            paste.apply();
            List<Element> pasted = Nodes.usersIn(circuit).stream()
                    .filter(paste.created()::contains)
                    .toList();
            var renamed = new HashMap<>(Map.of(Nodes.GROUND, Nodes.GROUND));
            int top = pasted.stream()
                    .map(Element::getPosition)
                    .filter(Objects::nonNull)
                    .mapToInt(Position::y)
                    .min()
                    .orElse(0);
            for (Element element : pasted) {
                Nodes.list(
                        element,
                        Nodes.listedBy(element).stream()
                                .map(node -> renamed.computeIfAbsent(node, old -> unused.get()))
                                .toList());
                if (element.getPosition() != null) {
                    shift(element, new Spot(0, Spot.roundUp(schematic.bounds().bottom() - top) + 2 * PASTE_OFFSET));
                }
            }
            return pasted.isEmpty() ? paste.created() : List.copyOf(pasted);
        });
    }

    /** Moves parts into a new circuit, with a port on each node that they share with the rest, and puts a copy of it in their place. */
    public Edit makeSubcircuit(Collection<? extends CircuitPart> parts) {
        return Edit.creating("Make Sub-circuit", circuit, () -> {
            wires.keepPlaces(element -> !parts.contains(element));
            List<String> shared = sharedNodes(parts);
            Spot centre = centreOf(parts);
            Edit creation = Edits.addChild(Edits.designOf(circuit), Literals.DESIGN__STRUCTURES, Literals.CIRCUIT);
            creation.apply();
            var inner = (Circuit) creation.created().get(0);
            inner.getParts()
                    .addAll(circuit.getParts().stream().filter(parts::contains).toList());
            forgetPlaces(inner);
            for (String node : shared) {
                var port = (Port) PartKind.PORT.create();
                port.setNode(node);
                number(port, inner);
                inner.getPorts().add(port);
            }
            var copy = (Subcircuit) PartKind.SUBCIRCUIT.create();
            copy.setCircuit(inner);
            Nodes.list(copy, shared);
            attach(copy, new Position(centre.x(), centre.y()));
            return List.of(copy);
        });
    }

    /** The structures that a block in this circuit may stand for: all but those that contain the circuit. */
    public List<Structure> usableStructures() {
        List<Structure> usable = new ArrayList<>(Edits.designOf(circuit).getStructures());
        var excluded = new HashSet<EObject>();
        for (List<Structure> next = List.of(circuit); !next.isEmpty(); ) {
            excluded.addAll(next);
            usable.removeAll(next);
            next = usable.stream()
                    .filter(other -> other.eContents().stream()
                            .flatMap(part -> part.eCrossReferences().stream())
                            .anyMatch(excluded::contains))
                    .toList();
        }
        return usable;
    }

    /** From left to right. */
    private List<String> sharedNodes(Collection<? extends CircuitPart> parts) {
        Set<String> outside = schematic
                .pins()
                .filter(pin -> !parts.contains(pin.owner()))
                .map(Pin::node)
                .collect(Collectors.toSet());
        List<String> shared = schematic
                .pins()
                .filter(pin -> parts.contains(pin.owner())
                        && !pin.isGrounded()
                        && !pin.node().isEmpty())
                .sorted(Comparator.comparingInt(pin -> pin.at().x()))
                .map(Pin::node)
                .filter(outside::contains)
                .distinct()
                .toList();
        if (shared.isEmpty()) {
            throw DesignException.of(
                    "these parts are joined to nothing else, so a sub-circuit of them would have no port");
        }
        return shared;
    }

    private void attach(Element element, Position place) {
        number(element, circuit);
        element.setPosition(place);
        if (element instanceof Port port) {
            circuit.getPorts().add(port);
        } else {
            circuit.getParts().add((CircuitPart) element);
        }
    }

    private static void number(Element element, Circuit owner) {
        Set<String> taken = new HashSet<>(Labels.namesOf(Nodes.usersIn(owner)));
        int number = 1;
        while (taken.contains(element.getName() + number)) {
            number++;
        }
        element.setName(element.getName() + number);
    }

    /** EMF cannot record a change from no position to none. */
    private static void forgetPlaces(Circuit circuit) {
        Nodes.usersIn(circuit).stream()
                .filter(element -> element.getPosition() != null)
                .forEach(element -> element.setPosition(null));
    }

    private static void shift(Element element, Spot shift) {
        Position at = element.getPosition();
        element.setPosition(new Position(at.x() + shift.x(), at.y() + shift.y(), at.quarterTurns()));
    }

    private Spot centreOf(Collection<? extends Element> elements) {
        List<Position> places = elements.stream()
                .flatMap(element -> schematic.symbolOf(element).stream())
                .map(Symbol::position)
                .toList();
        return Spot.snapped(
                places.stream().mapToInt(Position::x).average().orElse(0),
                places.stream().mapToInt(Position::y).average().orElse(0));
    }
}
