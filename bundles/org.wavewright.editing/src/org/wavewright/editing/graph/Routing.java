package org.wavewright.editing.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavewright.editing.Link;
import org.wavewright.model.Element;
import org.wavewright.scene.Rect;

/** Joins nodes by their facing sides, and spreads the edges that share a side so that they do not cross there. */
final class Routing {
    private static final int LEAST_GAP = 20;
    private static final int CLEARANCE = 4;

    /** The run for each unit of rise beyond which an edge leaves by the left or right. */
    private static final int FLATTEST_SLOPE = 6;

    /** How far an edge may swing out to pass a node, in the order of preference. */
    private static final int[] BOWS = {0, 12, -12, 25, -25, 50, -50, 80, -80, 110, -110};

    private record Side(Element element, int outwardX, int outwardY) {}

    /** One end of the link with this index; {@code order} says where along the side its other end lies. */
    private record Stub(int index, boolean atSource, Rect own, double order) {}

    private Routing() {}

    static List<Edge> route(Map<Link, String> labels, Map<Element, Node> nodes) {
        List<Link> links = List.copyOf(labels.keySet());
        var sides = new HashMap<Side, List<Stub>>();
        for (int i = 0; i < links.size(); i++) {
            Node source =
                    Objects.requireNonNull(nodes.get(Link.topOf(links.get(i).owner())));
            Node target =
                    Objects.requireNonNull(nodes.get(Link.topOf(links.get(i).target())));
            addStub(sides, i, true, source, target);
            addStub(sides, i, false, target, source);
        }
        var ends = new Edge.End[links.size()][2];
        sides.forEach((side, stubs) -> {
            stubs.sort(Comparator.comparingDouble(Stub::order));
            for (int i = 0; i < stubs.size(); i++) {
                Stub stub = stubs.get(i);
                ends[stub.index][stub.atSource ? 0 : 1] = end(side, stub.own, (i + 0.5) / stubs.size() - 0.5);
            }
        });
        List<Rect> obstacles = nodes.values().stream()
                .map(node -> node.bounds().grown(CLEARANCE))
                .toList();
        var edges = new ArrayList<Edge>();
        for (int i = 0; i < links.size(); i++) {
            edges.add(around(obstacles, links.get(i), labels.getOrDefault(links.get(i), ""), ends[i]));
        }
        return edges;
    }

    /** An edge behind a node would seem to end there, so it swings out if that clears the way. */
    private static Edge around(List<Rect> obstacles, Link link, String label, Edge.End[] ends) {
        Edge direct = Edge.between(link, label, ends[0], ends[1], 0);
        for (int bow : BOWS) {
            Edge edge = bow == 0 ? direct : Edge.between(link, label, ends[0], ends[1], bow);
            if (obstacles.stream().noneMatch(edge::crosses)) {
                return edge;
            }
        }
        return direct;
    }

    private static void addStub(Map<Side, List<Stub>> sides, int index, boolean atSource, Node own, Node other) {
        int dx = other.position().x() - own.position().x();
        int dy = other.position().y() - own.position().y();
        int gapX = Math.abs(dx) - Node.WIDTH;
        int gapY = Math.abs(dy) - Node.HEIGHT;
        boolean sideways = dy == 0 || gapX >= LEAST_GAP && gapX > FLATTEST_SLOPE * gapY;
        var side = new Side(own.element(), sideways ? Integer.signum(dx) : 0, sideways ? 0 : Integer.signum(dy));
        sides.computeIfAbsent(side, key -> new ArrayList<>())
                .add(new Stub(index, atSource, own.bounds(), sideways ? dy : dx));
    }

    private static Edge.End end(Side side, Rect node, double offset) {
        double acrossX = side.outwardX == 0 ? 0.9 * offset : side.outwardX / 2.0;
        double acrossY = side.outwardY == 0 ? 0.9 * offset : side.outwardY / 2.0;
        return new Edge.End(
                node.centreX() + acrossX * node.width(),
                node.centreY() + acrossY * node.height(),
                side.outwardX,
                side.outwardY);
    }
}
