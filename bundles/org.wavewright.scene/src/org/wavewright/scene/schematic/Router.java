package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Draws the wires of each node as a tree, pin by pin, by an A* search on the grid. Two pins that are far apart or walled
 * in are tagged with the node's name instead.
 */
final class Router {
    private static final List<Spot> DIRECTIONS =
            List.of(new Spot(1, 0), new Spot(0, 1), new Spot(-1, 0), new Spot(0, -1));
    private static final int LONGEST_WIRE = 50 * Spot.GRID;
    private static final int BEND = 2;

    /** Steps tried for one wire, and for all of them, so that a tangle is still drawn at once. */
    private static final int EFFORT = 6000;

    private static final int TOTAL_EFFORT = 400_000;

    private record Heading(Spot at, Spot direction) {}

    private record Step(
            Heading heading,
            int cost,
            int estimate,
            @Nullable Step previous) {}

    private final Board board;
    private final List<Wire> wires = new ArrayList<>();
    private final Set<Pin> tagged = new LinkedHashSet<>();
    private int effort;

    Router(List<Symbol> symbols, Collection<List<Pin>> nets) {
        board = new Board(symbols);
        nets.stream().sorted(Comparator.comparingInt(Router::span)).forEach(this::route);
    }

    List<Wire> wires() {
        return wires;
    }

    List<Pin> tagged() {
        return List.copyOf(tagged);
    }

    private static int span(List<Pin> net) {
        return net.stream()
                .mapToInt(pin -> pin.at().distance(net.get(0).at()))
                .max()
                .orElse(0);
    }

    /** Prim's order: the pin nearest to those already joined comes next. */
    private void route(List<Pin> net) {
        var tree = new LinkedHashMap<>(Map.of(net.get(0).at(), net.get(0)));
        var nearest = new LinkedHashMap<Pin, Pin>();
        net.subList(1, net.size()).forEach(pin -> nearest.put(pin, net.get(0)));
        while (!nearest.isEmpty()) {
            var next = Collections.min(nearest.entrySet(), Comparator.comparingInt(pair -> pair.getKey()
                    .at()
                    .distance(pair.getValue().at())));
            Pin pin = next.getKey();
            Pin neighbour = next.getValue();
            nearest.remove(pin);
            nearest.replaceAll(
                    (other, best) -> other.at().distance(pin.at()) < other.at().distance(best.at()) ? pin : best);
            boolean hopeless =
                    pin.at().distance(neighbour.at()) > LONGEST_WIRE || board.isCrossing(pin.at(), pin.node());
            List<Spot> path = hopeless ? List.of() : search(pin, tree.keySet());
            if (path.isEmpty()) {
                Collections.addAll(tagged, neighbour, pin);
            } else {
                var wire = new Wire(pin, path, tree.getOrDefault(path.get(path.size() - 1), neighbour));
                board.lay(wire);
                wires.add(wire);
                path.forEach(spot -> tree.putIfAbsent(spot, pin));
            }
            tree.putIfAbsent(pin.at(), pin);
        }
    }

    private List<Spot> search(Pin pin, Set<Spot> tree) {
        String node = pin.node();
        Spot aim = Collections.min(tree, Comparator.comparingInt(pin.at()::distance));
        var open = new PriorityQueue<>(Comparator.comparingInt(Step::estimate).thenComparingInt(step -> -step.cost()));
        var reached = new HashSet<Heading>();
        open.add(new Step(new Heading(pin.at(), pin.outward()), 0, 0, null));
        while (!open.isEmpty() && reached.size() < EFFORT && effort++ < TOTAL_EFFORT) {
            Step step = open.remove();
            Spot at = step.heading().at();
            if (tree.contains(at) && board.belongsTo(at, node)) {
                return path(step);
            }
            for (Spot direction : reached.add(step.heading()) ? DIRECTIONS : List.<Spot>of()) {
                boolean bends = !direction.equals(step.heading().direction());
                int cost = bends && board.isCrossing(at, node) ? Board.CLOSED : board.cost(at, direction, node);
                if (cost != Board.CLOSED) {
                    Spot to = at.plus(direction, Spot.GRID);
                    int sum = step.cost() + cost + (bends ? BEND : 0);
                    open.add(new Step(new Heading(to, direction), sum, sum + to.distance(aim) / Spot.GRID, step));
                }
            }
        }
        return List.of();
    }

    private static List<Spot> path(Step last) {
        var path = new ArrayList<Spot>();
        for (Step step = last; step != null; step = step.previous()) {
            path.add(step.heading().at());
        }
        Collections.reverse(path);
        return path;
    }
}
