package org.wavewright.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.wavewright.design.Sample;
import org.wavewright.design.view.Derived;
import org.wavewright.design.view.SchematicViews;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.StackupSharing;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Wire;

class ServicesTest {
    private final Sample sample = new Sample();
    private final EObject design = Sample.diagram("Design", sample.design);
    private final EObject schematic = Sample.diagram("Schematic", sample.named("filter"));
    private final ReferenceServices references = new ReferenceServices();
    private final StackServices stack = new StackServices();
    private final WireServices wires = new WireServices();

    @Test
    void aCardHasTheEdgesOfItsPartsButNotOfItsPorts() {
        EObject load = sample.view(design, "Termination", "load");
        EObject filter = sample.view(design, "Structure", "filter");
        EObject edge = Sample.edge(sample.view(design, "Structure", "strips"), sample.view(design, "Medium", "ptfe"));

        assertEquals("cover", references.referenceLabel(edge));
        assertFalse(references.refersTo(filter, load));
        assertTrue(references.refersTo(sample.view(filter, "Port", "out"), load));
    }

    @Test
    void aReferenceCanBeDrawnFromEitherEndMovedAndRemoved() {
        EObject diagram = Sample.diagram("Stack", sample.named("strips"));
        EObject layer = sample.view(diagram, "SectionLayer", "cover");
        EObject alumina = sample.view(diagram, "Medium", "alumina");
        EObject ptfe = sample.view(diagram, "Medium", "ptfe");
        CrossSectionLayer cover = sample.named("cover");

        assertFalse(references.canConnect(alumina, ptfe));
        references.connect(alumina, layer);
        assertEquals("alumina", cover.getDielectric().getName());
        references.retarget(layer, alumina, ptfe);
        assertEquals("ptfe", cover.getDielectric().getName());
        references.disconnect(Sample.edge(layer, ptfe));
        assertNull(cover.getDielectric());
    }

    @Test
    void layersAreShownTopDownAndCanBeReordered() {
        CrossSection section = sample.named("strips");
        assertEquals(List.of(sample.named("cover"), sample.named("board")), stack.layers(section));
        assertFalse(stack.canRaise(sample.named("cover")));

        stack.raise(sample.named("board"));
        stack.addLayer(sample.named("cover"));

        assertEquals(List.of("cover", "cross_section_layer", "board"), Labels.namesOf(section.getLayers()));
        assertEquals("0.2 mm", section.getLayers().get(1).getThickness());
    }

    @Test
    void theStackOfACrossSectionOnSharedLayersHasOnlyItsOwnStrips() {
        var services = new StackServices();
        CrossSection first = sample.named("strips");
        StackupSharing.share(first, "shared");
        CrossSection second = EcoreUtil.copy(first);
        sample.design.getStructures().add(second);
        EObject diagram = Sample.diagram("Stack", second);

        services.addStrip(sample.named("board"), sample.view(diagram, "SectionLayer", "board"));
        services.addLayer(sample.named("board"));

        assertEquals(1, first.getStrips().size());
        assertEquals(2, second.getStrips().size());
        assertEquals(second.getStrips(), services.strips(sample.named("board"), diagram));
        assertEquals(
                List.of(sample.named("cover"), sample.named("layer"), sample.named("board")), services.layers(first));
        assertEquals(List.of(first.getStackup()), new ReferenceServices().referenced(first));
    }

    @Test
    void aConductorStandsOnALayerOrOnTheGround() {
        CrossSectionStrip signal = sample.named("signal");
        assertEquals(
                List.of(signal), stack.strips(sample.named("board"), Sample.diagram("Stack", sample.named("strips"))));

        stack.standOn(signal, sample.named("strips"));

        assertEquals(List.of(), stack.strips(sample.named("board"), Sample.diagram("Stack", sample.named("strips"))));
        assertEquals(
                List.of(signal), stack.strips(sample.named("strips"), Sample.diagram("Stack", sample.named("strips"))));
    }

    @Test
    void pinsAreWiredFreedAndGrounded() {
        CircuitPart capacitor = sample.named("C1");
        EObject second = sample.view(schematic, "Pin2", "C1");
        assertFalse(wires.hasPin3(capacitor));

        wires.free(second);
        wires.wire(second, sample.view(schematic, "Pin1", "in"));
        assertEquals("2 1", capacitor.getNodes());
        wires.free(second);
        wires.ground(second);
        assertEquals("2 0", capacitor.getNodes());
    }

    @Test
    void anEdgeRunsFromPinToPinAtRightAngles() {
        List<Wire> all = Derived.schematic(sample.named("filter")).wires();
        assertEquals(3, all.size());
        for (Wire wire : all) {
            double[] route = SchematicViews.route(wire);
            assertEquals(wire.pin().at(), Spot.snapped(route[0], route[1]));
            assertEquals(wire.joins().at(), Spot.snapped(route[route.length - 2], route[route.length - 1]));
            for (int i = 2; i < route.length; i += 2) {
                assertTrue(route[i] == route[i - 2] || route[i + 1] == route[i - 1]);
            }
        }
    }

    @Test
    void aFaultGoesToTheInnermostViewAndClearsWhenItIsMended() {
        var faults = new FaultServices();
        EObject card = sample.view(design, "Structure", "strips");
        CrossSectionLayer board = sample.named("board");
        board.setThickness("3 GHz");
        assertTrue(faults.faults(card).contains("thickness"));

        EObject layer = sample.view(card, "SectionLayer", "board");
        assertTrue(faults.isSound(card));
        assertTrue(faults.isFaulty(layer));

        board.setThickness("3 mm");
        assertTrue(faults.isSound(layer));
    }
}
