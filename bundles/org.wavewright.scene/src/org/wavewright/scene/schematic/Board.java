package org.wavewright.scene.schematic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavewright.scene.Rect;

/** What lies where on the grid, and what it costs a wire to go there. Wires of two nodes meet only by crossing squarely. */
final class Board {
    static final int CLOSED = -1;

    private static final int HALF = Spot.GRID / 2;
    private static final int CROSSING = 3;
    private static final int THROUGH_TEXT = 12;
    private static final int BEFORE_A_PIN = 2;

    private final Set<Spot> bodies = new HashSet<>();
    private final Set<Spot> texts = new HashSet<>();
    private final Map<Spot, String> approaches = new HashMap<>();

    /** The node at each point that is taken; empty where two nodes are. */
    private final Map<Spot, String> nodes = new HashMap<>();

    /** Where a wire runs straight through, whether it is horizontal. */
    private final Map<Spot, Boolean> straight = new HashMap<>();

    Board(List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            cover(symbol.body().grown(2), bodies);
            symbol.grounds().forEach(stroke -> cover(Symbol.boundsOf(stroke).grown(5), bodies));
            symbol.captions().forEach(caption -> cover(caption.box(), texts));
        }
        for (Symbol symbol : symbols) {
            for (Pin pin : symbol.pins()) {
                take(pin.at(), pin.node());
                bodies.remove(pin.at());
                approaches.put(pin.at().plus(pin.outward(), Spot.GRID), pin.node());
            }
        }
    }

    boolean belongsTo(Spot spot, String node) {
        return node.equals(nodes.get(spot));
    }

    /** Whether a wire that has come to a point must go straight on, as it is crossing another. */
    boolean isCrossing(Spot spot, String node) {
        return nodes.containsKey(spot) && !belongsTo(spot, node);
    }

    /** The cost of one step in a direction, at least 1; or {@link #CLOSED}. */
    int cost(Spot from, Spot direction, String node) {
        Spot middle = from.plus(direction, HALF);
        Spot to = from.plus(direction, Spot.GRID);
        boolean crossing = isCrossing(to, node);
        if (bodies.contains(to)
                || bodies.contains(middle) && !besideOwnPin(from, to, node)
                || crossing && !Boolean.valueOf(direction.x() == 0).equals(straight.get(to))) {
            return CLOSED;
        }
        return 1
                + (crossing ? CROSSING : 0)
                + (texts.contains(middle) || texts.contains(to) ? THROUGH_TEXT : 0)
                + (node.equals(approaches.getOrDefault(to, node)) ? 0 : BEFORE_A_PIN);
    }

    void lay(Wire wire) {
        List<Spot> path = wire.path();
        for (int i = 0; i < path.size(); i++) {
            Spot spot = path.get(i);
            if (i > 0 && i < path.size() - 1 && !wire.isCorner(i) && !nodes.containsKey(spot)) {
                straight.put(spot, path.get(i - 1).y() == spot.y());
            } else {
                straight.remove(spot);
            }
            take(spot, wire.node());
        }
    }

    private void take(Spot spot, String node) {
        nodes.merge(spot, node, (present, next) -> present.equals(next) ? next : "");
    }

    /** A pin lies on the edge of its symbol's rectangle, and a wire may leave it along that edge. */
    private boolean besideOwnPin(Spot from, Spot to, String node) {
        return belongsTo(from, node) != belongsTo(to, node);
    }

    /** Half steps are covered too, or a wire would slip through a line of text between two points. */
    private static void cover(Rect area, Set<Spot> covered) {
        for (int x = (int) Math.ceil(area.left() / HALF); x * HALF <= area.right(); x++) {
            for (int y = (int) Math.ceil(area.top() / HALF); y * HALF <= area.bottom(); y++) {
                covered.add(new Spot(x * HALF, y * HALF));
            }
        }
    }
}
