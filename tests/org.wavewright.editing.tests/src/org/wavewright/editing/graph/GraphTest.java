package org.wavewright.editing.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Bench;
import org.wavewright.editing.Clippings;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.Element;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.layout.Position;
import org.wavewright.scene.Rect;
import org.wavewright.testing.Solve;

class GraphTest {
    private final Bench bench = new Bench();
    private final Arrangement arrangement = new Arrangement();

    @Test
    void aHandWrittenFileReadsFromMaterialsToAnalysesAndIsNotChanged() {
        String text = bench.resource.text();

        assertTrue(place("ptfe").y() + Node.HEIGHT < place("guide").y());
        assertTrue(place("guide").y() + Node.HEIGHT < place("modes").y());
        assertEquals(
                List.of("substrate", "structure"),
                graph().edges().stream().map(Edge::label).toList());
        assertEquals(text, bench.resource.text());
    }

    @Test
    void nodesOfRandomDesignsNeverOverlap() {
        var random = new Random(3);
        for (int round = 0; round < 5; round++) {
            var body = new StringBuilder();
            for (int i = 0; i < 12; i++) {
                body.append(
                                "<dielectric name='d%1$d'/><structure xsi:type='wave:FinLine' name='s%1$d' substrate='d%2$d'/>"
                                        .formatted(i, random.nextInt(12)))
                        .append("<analysis name='a%d' structure='s%d' compareWith='a%d'/>"
                                .formatted(i, random.nextInt(12), random.nextInt(12)));
            }
            assertApart(Graph.of(Solve.parse(body.toString()), new Arrangement()));
        }
    }

    @Test
    void anEdgeSwingsRoundANodeInItsWay() {
        bench.named("ptfe").setPosition(new Position(0, 0));
        bench.named("quartz").setPosition(new Position(0, 100));
        bench.named("guide").setPosition(new Position(0, 200));

        Edge edge = graph().edges().get(0);

        assertEquals(Optional.empty(), graph().nodeAt(edge.x(0.5), edge.y(0.5)));
    }

    @Test
    void nodesStayWhenAReferenceChanges() {
        Map<Element, Position> before = graph().places();

        bench.run(Edits.connect(
                Link.between(bench.named("guide"), bench.named("quartz")).get(0)));

        assertEquals(before, graph().places());
    }

    @Test
    void aMovedDiagramReopensAsItLooked() {
        Position before = place("guide");

        bench.run(GraphEdits.move(bench.design, graph(), List.of(bench.named("guide")), 30, -200));

        assertEquals(new Position(before.x() + 30, before.y() - 200), place("guide"));
        Graph reopened = Graph.of(DesignFiles.parse(bench.resource.text(), Path.of("a.wws")), new Arrangement());
        assertEquals(
                List.copyOf(graph().places().values()),
                List.copyOf(reopened.places().values()));
    }

    @Test
    void pastedNodesLandClearOfTheOthers() {
        Rect guide = graph().nodeOf(bench.named("guide")).orElseThrow().bounds();
        Edit paste = Edits.paste(bench.design, Clippings.copy(Graph.elementsOf(bench.design)));

        bench.run(GraphEdits.placing(paste, graph(), guide.centreX(), guide.centreY()));

        assertEquals(8, graph().nodes().size());
        assertApart(graph());
    }

    @Test
    void pointsAndArrowKeysFindWhatIsThere() {
        Graph graph = graph();
        Edge edge = graph.edges().get(0);
        Node guide = graph.nodeOf(bench.named("guide")).orElseThrow();

        assertEquals(Optional.of(edge), graph.edgeAt(edge.x(0.5) + 3, edge.y(0.5), 5));
        assertEquals(Optional.empty(), graph.edgeAt(edge.x(0.5) + 20, edge.y(0.5), 5));
        assertEquals(Optional.of(guide), graph.nodeAt(edge.x(0), edge.y(0) + 1));
        assertEquals("modes", graph.neighbour(guide, 0, 1).orElseThrow().name());
    }

    private Graph graph() {
        return Graph.of(bench.design, arrangement);
    }

    private Position place(String name) {
        return graph().nodeOf(bench.named(name)).orElseThrow().position();
    }

    private static void assertApart(Graph graph) {
        for (Node one : graph.nodes()) {
            for (Node other : graph.nodes()) {
                assertFalse(one != other && one.bounds().overlaps(other.bounds()), one.name() + ", " + other.name());
            }
        }
    }
}
