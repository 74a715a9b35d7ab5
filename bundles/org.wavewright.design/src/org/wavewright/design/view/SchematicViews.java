package org.wavewright.design.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Link;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.model.Circuit;
import org.wavewright.model.Element;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.scene.schematic.Wire;

/** Matches the nodes and edges of a Sirius schematic with the symbols, pins and wires of the circuit, and places them. */
public final class SchematicViews {
    /** The side of the node of a pin, as its style has it. */
    private static final int PIN_SIZE = 20;

    /** Sirius sets the node of a pin with its centre this far outside that of its part. */
    private static final int PIN_OUTSET = 2;

    private static final Pattern PIN_MAPPING = Pattern.compile("Pin(\\d+)");
    private static final Set<EObject> AWAITING_PLACE = Collections.newSetFromMap(new WeakHashMap<>());

    private SchematicViews() {}

    /** Whether a view is a schematic or lies on one. */
    public static boolean isOnSchematic(EObject view) {
        return Views.isLive(view) && "Schematic".equals(Views.kind(Views.diagram(view)));
    }

    /** The schematic that a part or a port is in. */
    public static Schematic around(EObject element) {
        return Derived.schematic((Circuit) Link.topOf(element));
    }

    /** The pin that a view shows, if it shows one. */
    public static Optional<Pin> pin(EObject view) {
        Matcher name = PIN_MAPPING.matcher(Views.kind(view));
        return name.matches() && Views.isLive(view)
                ? pin(Views.shown(view), Integer.parseInt(name.group(1)))
                : Optional.empty();
    }

    /** A pin of a part or a port, counted from 1. */
    public static Optional<Pin> pin(EObject element, int number) {
        return around(element).symbolOf(element).stream()
                .flatMap(symbol -> symbol.pins().stream())
                .skip(number - 1)
                .findFirst();
    }

    /** The wire that leads from the pin of one view to that of another. */
    public static Optional<Wire> wire(EObject from, EObject to) {
        return pin(from).flatMap(SchematicViews::wireFrom).filter(wire -> pin(to).equals(Optional.of(wire.joins())));
    }

    /** The wire that joins a pin to the rest of its node. One pin of each node has none. */
    public static Optional<Wire> wireFrom(Pin pin) {
        return around(pin.owner()).wires().stream()
                .filter(wire -> wire.pin().equals(pin))
                .findFirst();
    }

    /** The corners of a wire from pin to pin. An edge cannot end on another, so it follows that one to its pin. */
    public static double[] route(Wire wire) {
        var path = new ArrayList<>(wire.path());
        wireFrom(wire.joins()).ifPresent(joined -> {
            for (int i = joined.path().indexOf(path.get(path.size() - 1)) - 1; i >= 0; i--) {
                path.add(joined.path().get(i));
            }
        });
        if (path.size() == 1) {
            path.add(path.get(0));
        }
        return new Wire(wire.pin(), path, wire.joins()).points();
    }

    /** Where the node of a part, a port or a pin belongs on the diagram. */
    public static Optional<Rect> box(EObject view) {
        if (!Views.isLive(view)) {
            return Optional.empty();
        }
        EObject element = Views.shown(view);
        return PIN_MAPPING.matcher(Views.kind(view)).matches()
                ? pin(view).map(pin -> Rect.around(pin.at().x(), pin.at().y(), PIN_SIZE, PIN_SIZE))
                : around(element).symbolOf(element).map(SchematicViews::box);
    }

    /** Notes that a tool has made an element, which is to go wherever Sirius puts its node: under the pointer. */
    public static void awaitPlace(EObject element) {
        AWAITING_PLACE.add(element);
    }

    /** Whether {@link #awaitPlace} was called for an element since this was last asked. */
    public static boolean takeAwaited(EObject element) {
        return AWAITING_PLACE.remove(element);
    }

    /** Moves symbols after their nodes, each by the nearest step of the grid. */
    public static void move(Map<Element, Spot> shifts) {
        shifts.keySet().stream().collect(Collectors.groupingBy(shifts::get)).forEach((shift, elements) -> new PartEdits(
                        around(elements.get(0)))
                .move(elements, shift)
                .apply());
    }

    /** Tall and wide enough for a pin's node on any side. */
    private static Rect box(Symbol symbol) {
        Rect body = symbol.body();
        for (Pin pin : symbol.pins()) {
            Rect reach = Rect.around(
                    pin.at().x(),
                    pin.at().y(),
                    (PIN_SIZE + 2 * PIN_OUTSET) * Math.abs(pin.outward().y()),
                    (PIN_SIZE + 2 * PIN_OUTSET) * Math.abs(pin.outward().x()));
            body = Rect.between(
                    Math.floor(Math.min(body.left(), reach.left())),
                    Math.floor(Math.min(body.top(), reach.top())),
                    Math.ceil(Math.max(body.right(), reach.right())),
                    Math.ceil(Math.max(body.bottom(), reach.bottom())));
        }
        return body.grown(-PIN_OUTSET);
    }
}
