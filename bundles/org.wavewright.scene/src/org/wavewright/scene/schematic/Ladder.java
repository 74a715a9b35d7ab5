package org.wavewright.scene.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavewright.model.Capacitor;
import org.wavewright.model.Element;
import org.wavewright.model.Inductor;
import org.wavewright.model.Port;
import org.wavewright.model.Resistor;
import org.wavewright.model.support.Nodes;

/** Reads any circuit as a ladder: nodes in a row from the first port to the last, with parts between them or hanging from one. */
final class Ladder {
    /** A part that joins several nodes, the first and the last of which have these ranks. */
    record Link(Element part, int first, int last) {}

    private final Map<String, List<Element>> users = new LinkedHashMap<>();
    private final Map<String, List<List<Element>>> chains = new HashMap<>();
    private final Map<String, Integer> ranks = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    Ladder(List<Element> elements) {
        elements.forEach(
                element -> nodesOf(element).forEach(node -> users.computeIfAbsent(node, key -> new ArrayList<>())
                        .add(element)));
        var hanging = new HashSet<Element>();
        List<Element> parts =
                elements.stream().filter(element -> !(element instanceof Port)).toList();
        parts.stream()
                .filter(part -> nodesOf(part).size() == 1 && Glyph.terminals(part) <= 2)
                .forEach(part -> hang(part, hanging));
        users.values().forEach(list -> list.removeAll(hanging));
        users.entrySet().removeIf(node -> node.getValue().isEmpty() && !chains.containsKey(node.getKey()));
        rank(elements.stream()
                .filter(Port.class::isInstance)
                .map(port -> nodesOf(port).get(0))
                .toList());
        for (Element part : parts) {
            if (!hanging.contains(part)) {
                IntSummaryStatistics span =
                        nodesOf(part).stream().mapToInt(this::rankOf).summaryStatistics();
                links.add(new Link(part, span.getMin(), span.getMax()));
            }
        }
    }

    /** From left to right. */
    List<String> nodes() {
        return List.copyOf(ranks.keySet());
    }

    int rankOf(String node) {
        return ranks.getOrDefault(node, 0);
    }

    List<Link> links() {
        return links;
    }

    /** The runs of parts in series that lead from a node to ground, each from the top down. */
    List<List<Element>> chainsAt(String node) {
        return chains.getOrDefault(node, List.of());
    }

    /** The ports and the links on a node. */
    List<Element> usersOf(String node) {
        return users.getOrDefault(node, List.of());
    }

    /** Its nodes other than ground. One that has none is put on a node with no name. */
    private static List<String> nodesOf(Element element) {
        List<String> nodes = Nodes.listedBy(element).stream()
                .limit(Glyph.terminals(element))
                .filter(node -> !Nodes.GROUND.equals(node))
                .distinct()
                .toList();
        return nodes.isEmpty() ? List.of("") : nodes;
    }

    private void hang(Element lowest, Set<Element> hanging) {
        var chain = new ArrayList<>(List.of(lowest));
        String top = nodesOf(lowest).get(0);
        hanging.add(lowest);
        while (usersOf(top).size() == 2 && chain.size() < 3) {
            Element above = usersOf(top).get(usersOf(top).get(0) == chain.get(0) ? 1 : 0);
            List<String> ends = nodesOf(above);
            boolean lumped = above instanceof Resistor || above instanceof Inductor || above instanceof Capacitor;
            if (!lumped || ends.size() != 2 || hanging.contains(above)) {
                break;
            }
            String next = ends.get(1 - ends.indexOf(top));
            if (usersOf(next).size() == 2 && usersOf(next).stream().anyMatch(Port.class::isInstance)) {
                break;
            }
            hanging.add(above);
            chain.add(0, above);
            top = next;
        }
        chains.computeIfAbsent(top, key -> new ArrayList<>()).add(chain);
    }

    private void rank(List<String> portNodes) {
        var starts = new ArrayList<>(portNodes);
        starts.addAll(users.keySet());
        for (String start : starts) {
            if (!ranks.containsKey(start)) {
                Map<String, Integer> near = distances(start);
                Map<String, Integer> far = portNodes.stream()
                        .filter(node -> near.containsKey(node) && !node.equals(start))
                        .reduce((earlier, later) -> later)
                        .map(this::distances)
                        .orElse(Map.of());
                near.keySet().stream()
                        .sorted(Comparator.comparingInt(
                                (String node) -> near.getOrDefault(node, 0) - far.getOrDefault(node, 0)))
                        .forEach(node -> ranks.put(node, ranks.size()));
            }
        }
    }

    /** How many parts lie between a node and each that it reaches, nearest first. */
    private Map<String, Integer> distances(String start) {
        var distances = new LinkedHashMap<>(Map.of(start, 0));
        var waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            String node = waiting.remove();
            for (Element user : usersOf(node)) {
                for (String next : nodesOf(user)) {
                    if (!distances.containsKey(next)) {
                        distances.put(next, distances.getOrDefault(node, 0) + 1);
                        waiting.add(next);
                    }
                }
            }
        }
        return distances;
    }
}
