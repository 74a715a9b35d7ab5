package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Circuit;
import org.wavewright.model.Element;
import org.wavewright.model.layout.Position;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;
import org.wavewright.scene.SceneSvg;
import org.wavewright.scene.TextMetrics;

/**
 * A circuit as it is drawn. The design holds only nodes and positions: wires, grounds and the places of parts that have
 * none follow from them, so the picture cannot disagree with what is solved.
 */
public final class Schematic {
    /** The most pins that are drawn. */
    public static final int MOST_PINS = 6000;

    /** The size of the Helvetica-like font that captions are given room for, in diagram units. */
    public static final int FONT_SIZE = 13;

    static final TextMetrics TEXT = SceneSvg.METRICS;

    private final Circuit circuit;
    private final Values values;
    private final Map<Element, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, List<Pin>> nets = new LinkedHashMap<>();
    private final Router router;

    private Schematic(Circuit circuit, Values values, List<Symbol> placed) {
        this.circuit = circuit;
        this.values = values;
        placed.forEach(symbol -> symbols.put(symbol.element(), symbol));
        pins().filter(pin -> !pin.isGrounded() && !pin.node().isEmpty())
                .forEach(pin -> nets.computeIfAbsent(pin.node(), node -> new ArrayList<>())
                        .add(pin));
        router = new Router(placed, nets.values());
    }

    /** Draws a circuit, however faulty; but nothing of one that {@link #isTooLarge}. */
    public static Schematic of(Circuit circuit, Values values) {
        var placed = new ArrayList<Symbol>();
        var unplaced = new ArrayList<Element>();
        for (Element element : isTooLarge(circuit) ? List.<Element>of() : Nodes.usersIn(circuit)) {
            if (element.getPosition() == null) {
                unplaced.add(element);
            } else {
                placed.add(Symbol.of(element, element.getPosition(), values));
            }
        }
        Rect taken = Symbol.around(placed.stream().map(Symbol::bounds).toList());
        placed.addAll(Placement.of(unplaced, Spot.snapped(taken.left(), taken.bottom() + Spot.GRID), values));
        return new Schematic(circuit, values, placed);
    }

    public static boolean isTooLarge(Circuit circuit) {
        return Nodes.usersIn(circuit).stream().mapToLong(Glyph::terminals).sum() > MOST_PINS;
    }

    /** How it would look with some elements moved. The design is not changed. */
    public Schematic shifted(Collection<? extends Element> elements, Spot shift) {
        var moved = new LinkedHashMap<>(symbols);
        for (Element element : elements) {
            symbolOf(element)
                    .map(Symbol::position)
                    .ifPresent(at -> moved.put(
                            element,
                            Symbol.of(
                                    element,
                                    new Position(at.x() + shift.x(), at.y() + shift.y(), at.quarterTurns()),
                                    values)));
        }
        return new Schematic(circuit, values, List.copyOf(moved.values()));
    }

    public Circuit circuit() {
        return circuit;
    }

    public List<Symbol> symbols() {
        return List.copyOf(symbols.values());
    }

    public Optional<Symbol> symbolOf(EObject object) {
        return Optional.ofNullable(symbols.get(object));
    }

    public Stream<Pin> pins() {
        return symbols.values().stream().flatMap(symbol -> symbol.pins().stream());
    }

    public List<Wire> wires() {
        return Collections.unmodifiableList(router.wires());
    }

    /** The pins that show their node's name, as no wire could be drawn to the rest of it. */
    public List<Pin> tagged() {
        return router.tagged();
    }

    /** Whether nothing is connected to a pin. */
    public boolean isLoose(Pin pin) {
        return !pin.isGrounded() && nets.getOrDefault(pin.node(), List.of()).size() < 2;
    }

    /** The points where three or more wires and pins meet. */
    public List<Spot> junctions() {
        var ends = new LinkedHashMap<List<Object>, Integer>();
        pins().filter(pin -> !pin.isGrounded())
                .forEach(pin -> ends.merge(List.of(pin.at(), pin.node()), 1, Integer::sum));
        for (Wire wire : wires()) {
            for (int i = 1; i < wire.path().size(); i++) {
                wire.path()
                        .subList(i - 1, i + 1)
                        .forEach(spot -> ends.merge(List.of(spot, wire.node()), 1, Integer::sum));
            }
        }
        return ends.entrySet().stream()
                .filter(end -> end.getValue() > 2)
                .map(end -> (Spot) end.getKey().get(0))
                .toList();
    }

    /** The rectangle around all of it. */
    public Rect bounds() {
        var parts = new ArrayList<Rect>();
        symbols.values().forEach(symbol -> parts.add(symbol.bounds()));
        wires().forEach(wire -> parts.add(Symbol.boundsOf(wire.points())));
        tagged().forEach(pin -> parts.add(SchematicMarks.tagBox(pin)));
        return Symbol.around(parts);
    }

    /** The symbol whose body or caption is at a point. */
    public Optional<Symbol> symbolAt(double x, double y) {
        return symbols.values().stream()
                .filter(symbol -> symbol.body().grown(3).contains(x, y)
                        || symbol.captions().stream()
                                .anyMatch(caption -> caption.box().contains(x, y)))
                .reduce((lower, upper) -> upper);
    }

    /** The nearest pin within reach of a point. */
    public Optional<Pin> pinAt(double x, double y, double reach) {
        ToDoubleFunction<Pin> distance =
                pin -> Math.hypot(pin.at().x() - x, pin.at().y() - y);
        return pins().filter(pin -> distance.applyAsDouble(pin) <= reach).min(Comparator.comparingDouble(distance));
    }

    public Optional<Wire> wireAt(double x, double y, double reach) {
        return wires().stream().filter(wire -> wire.passes(x, y, reach)).findFirst();
    }

    /** The pin at a point, or else that of the wire there. */
    public Optional<Pin> contactAt(double x, double y, double reach) {
        return pinAt(x, y, reach).or(() -> wireAt(x, y, reach).map(Wire::pin));
    }

    public Values values() {
        return values;
    }
}
