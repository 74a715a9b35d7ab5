package org.wavewright.scene.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.layout.Position;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;

/**
 * Places parts and ports that have no position. Each node of the {@link Ladder} gets a column, with what leads to ground
 * hanging below it, and the links stand between the columns in {@link Rows}. A long ladder goes on below, like text.
 */
final class Placement {
    private static final int PAGE_WIDTH = 1100;
    private static final int PART_LENGTH = 4 * Spot.GRID;

    private final Values values;
    private final Ladder ladder;
    private final Map<Integer, List<Symbol>> links = new HashMap<>();
    private final Map<String, List<Pin>> linkPins = new HashMap<>();
    private final List<List<Symbol>> bands = new ArrayList<>(List.of(new ArrayList<>()));

    /** Where the pins of hanging parts start. */
    private int hook = Spot.GRID;

    /** The x of the last wire that comes down, and that from which the space below the rows is free. */
    private int column;

    private int free;

    private Placement(List<Element> elements, Values values) {
        this.values = values;
        ladder = new Ladder(elements);
        var rows = new Rows(ladder, values);
        for (Rows.Seat seat : rows.seats()) {
            links.computeIfAbsent(seat.gap(), gap -> new ArrayList<>()).add(seat.symbol());
            for (Pin pin : seat.symbol().pins()) {
                linkPins.computeIfAbsent(pin.node(), node -> new ArrayList<>()).add(pin);
                hook = Math.max(hook, pin.at().y() + 2 * Spot.GRID);
            }
        }
        List<String> nodes = ladder.nodes();
        for (int rank = 0; rank < nodes.size(); rank++) {
            placeNode(nodes.get(rank), rank == 0, rank == nodes.size() - 1);
            if (column > PAGE_WIDTH && rows.isNarrow(rank) && rank < nodes.size() - 2) {
                bands.add(new ArrayList<>());
                column = 0;
                free = 0;
            }
            placeLinks(links.getOrDefault(rank, List.of()));
        }
    }

    /** The symbols of some elements, laid out from a corner to the right and downwards. */
    static List<Symbol> of(List<Element> elements, Spot corner, Values values) {
        var symbols = new ArrayList<Symbol>();
        int top = corner.y();
        for (List<Symbol> band : new Placement(elements, values).bands) {
            Rect bounds = Symbol.around(band.stream().map(Symbol::bounds).toList());
            int dx = corner.x() + Spot.roundUp(-bounds.left());
            int dy = top + Spot.roundUp(-bounds.top());
            for (Symbol symbol : band) {
                Position at = symbol.position();
                symbols.add(
                        Symbol.of(symbol.element(), new Position(at.x() + dx, at.y() + dy, at.quarterTurns()), values));
            }
            top = dy + Spot.roundUp(bounds.bottom()) + Spot.GRID;
        }
        return symbols;
    }

    private void placeNode(String node, boolean first, boolean last) {
        var ports = new ArrayDeque<>(
                ladder.usersOf(node).stream().filter(Port.class::isInstance).toList());
        List<Pin> pins = linkPins.getOrDefault(node, List.of());
        int level = pins.isEmpty() ? 0 : pins.get(0).at().y();
        int side = pins.size() == 1 ? pins.get(0).outward().x() : 0;
        if (!ports.isEmpty() && (first || side < 0)) {
            Element port = ports.remove();
            column = free
                    + Spot.roundUp(-Symbol.of(port, new Position(0, 0), values)
                            .bounds()
                            .left());
            add(port, column, level, 0);
            column += 2 * Spot.GRID;
            free = column;
        }
        Optional<Element> output =
                ports.isEmpty() || !last && side <= 0 ? Optional.empty() : Optional.of(ports.removeLast());
        ladder.chainsAt(node).forEach(chain -> hang(chain, node));
        for (Element port : ports) {
            column = Math.max(column, free);
            keepClear(add(port, column, hook + Spot.GRID, 3));
        }
        output.ifPresent(port -> {
            Symbol symbol = add(port, column + 2 * Spot.GRID, level, 2);
            column = Spot.roundUp(symbol.bounds().right());
            keepClear(symbol);
        });
    }

    private void hang(List<Element> chain, String node) {
        column = Math.max(column, free);
        String above = node;
        int y = hook + PART_LENGTH / 2;
        for (Element part : chain) {
            int upper = Math.max(0, Nodes.listedBy(part).indexOf(above));
            boolean upright = upper == 0;
            // Turned, a transformer or a stub may reach to the left of its pins.
            double overhang = -Symbol.of(part, new Position(0, 0, upright ? 1 : 3), values)
                    .body()
                    .left();
            column += y == hook + PART_LENGTH / 2 && overhang > Spot.GRID ? Spot.roundUp(overhang) : 0;
            Symbol symbol = add(part, column, y, upright ? 1 : 3);
            keepClear(symbol);
            above = symbol.pins().isEmpty()
                    ? ""
                    : symbol.pins().get(upright ? symbol.pins().size() - 1 : 0).node();
            y += PART_LENGTH;
        }
    }

    private void placeLinks(List<Symbol> gap) {
        if (gap.isEmpty()) {
            column += Spot.GRID;
            return;
        }
        Rect bounds = Symbol.around(gap.stream().map(Symbol::bounds).toList());
        int start = bounds.bottom() > hook + Spot.GRID / 2.0 ? Math.max(column, free - Spot.GRID) : column;
        int margin = gap.stream().anyMatch(symbol -> symbol.pins().size() > 2) ? Spot.GRID : 0;
        int half = Spot.roundUp(Math.max(-bounds.left(), bounds.right()) + 4) + margin;
        gap.forEach(symbol -> add(
                symbol.element(),
                start + half,
                symbol.position().y(),
                symbol.position().quarterTurns()));
        column = start + 2 * half;
        free = Math.max(free, column);
    }

    private void keepClear(Symbol symbol) {
        free = Math.max(free, Spot.roundUp(symbol.bounds().right() + Spot.GRID));
    }

    private Symbol add(Element element, int x, int y, int turns) {
        Symbol symbol = Symbol.of(element, new Position(x, y, turns), values);
        bands.get(bands.size() - 1).add(symbol);
        return symbol;
    }
}
