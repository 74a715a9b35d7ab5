package org.wavewright.design.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.diagram.DEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.design.view.Derived;
import org.wavewright.design.view.DiagramFile;
import org.wavewright.editing.graph.Graph;
import org.wavewright.model.Circuit;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Element;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Structure;
import org.wavewright.model.support.Stackups;
import org.wavewright.testing.Checkout;

/** Every example, with every diagram that it can have. */
class ExamplesTest extends InSirius {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.examples())) {
            return files.filter(path -> DiagramFile.isDesign(path.toString()))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void opensRefreshesSavesAndReopens(Path example) throws Exception {
        open(example.getFileName().toString(), Files.readAllBytes(example));
        assertFalse(editor().isDirty());
        for (Element element : Graph.elementsOf(design())) {
            assertTrue(
                    diagram().getOwnedDiagramElements().stream().anyMatch(view -> view.getTarget() == element),
                    element.getName());
        }
        assertEquals(design().getStructures().size(), views("Drawing").size());
        assertCardsAreApart();
        var shown = new HashMap<String, List<String>>(Map.of("", refreshed()));
        List<String> inner = design().getStructures().stream()
                .filter(structure -> structure instanceof Circuit
                        || structure instanceof CrossSection
                        || structure instanceof GyrotropicRod)
                .map(Structure::getName)
                .toList();
        for (String structure : inner) {
            enter(structure);
            assertComplete((Structure) diagram().getTarget());
            diagram()
                    .getEdges()
                    .forEach(edge -> assertTrue(hands().part(edge).getFigure().isVisible(), "an edge is hidden"));
            shown.put(structure, refreshed());
        }
        save();
        assertArrayEquals(Files.readAllBytes(example), file.readAllBytes(), "looking at a design must not change it");

        reopen();
        assertEquals(shown.get(""), contents());
        for (String structure : inner) {
            enter(structure);
            assertEquals(shown.get(structure), contents());
        }
        assertEquals(
                1 + inner.size(),
                DialectManager.INSTANCE
                        .getAllRepresentationDescriptors(session())
                        .size());
        assertFalse(editor().isDirty());
    }

    private List<String> refreshed() {
        List<String> before = contents();
        Transactions.run(
                session().getTransactionalEditingDomain(),
                "Refresh",
                () -> DialectManager.INSTANCE.refresh(diagram(), new NullProgressMonitor()));
        settle();
        assertEquals(before, contents());
        return before;
    }

    private void assertCardsAreApart() {
        var boxes = diagram().getOwnedDiagramElements().stream()
                .filter(view -> !(view instanceof DEdge))
                .map(hands()::box)
                .toList();
        boxes.forEach(
                box -> assertEquals(1, boxes.stream().filter(box::intersects).count(), box.toString()));
    }

    private void assertComplete(Structure structure) {
        if (structure instanceof Circuit circuit) {
            assertEquals(circuit.getParts().size(), views("Part").size());
            assertEquals(circuit.getPorts().size(), views("CircuitPort").size());
            assertEquals(
                    Derived.schematic(circuit).wires().size(), views("Wire").size());
        } else if (structure instanceof CrossSection section) {
            assertEquals(
                    Stackups.allLayersOf(section).size(), views("SectionLayer").size());
            assertEquals(section.getStrips().size(), views("Strip").size());
        } else {
            assertEquals(
                    ((GyrotropicRod) structure).getLayers().size(),
                    views("RodLayer").size());
        }
    }
}
