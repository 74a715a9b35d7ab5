package org.wavewright.design.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.wavewright.design.Sample;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.scene.Mark;
import org.wavewright.scene.TextMetrics;

class PictureTest {
    private final Sample sample = new Sample();

    private List<String> wordsOn(String name) {
        EObject view = sample.view(Sample.diagram("Design", sample.design), "Drawing", name);
        assertTrue(Picture.isWanted(view));
        return Picture.of(view, TextMetrics.sansSerif(12)).marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(mark -> ((Mark.Text) mark).text())
                .toList();
    }

    @Test
    void aStructureShowsItsDrawingAndACircuitItsSchematic() {
        assertTrue(wordsOn("strips").stream().anyMatch(words -> words.contains("0.635 mm")));
        assertTrue(wordsOn("filter").containsAll(List.of("C1", "2 pF")));
    }

    @Test
    void aFaultyStructureSaysSo() {
        sample.<CrossSectionLayer>named("board").setThickness("nonsense");

        assertEquals(List.of("No drawing while a value is faulty"), wordsOn("strips"));
    }
}
