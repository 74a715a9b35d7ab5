package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.graph.Arrangement;
import org.wavewright.editing.graph.Edge;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.Summaries;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class StackupTest {
    private final Bench bench = new Bench("""
              <dielectric name="ptfe" permittivity="2.2" lossTangent="0.001"/>
              <conductor name="copper" library="copper"/>
              <stackup name="board" covered="true" metal="copper">
                <layer name="core" thickness="0.5 mm" dielectric="ptfe"/>
                <layer name="air" thickness="2 mm"/>
              </stackup>
              <structure xsi:type="wave:CrossSection" name="wide" stackup="board">
                <strip name="w" width="1 mm" thickness="35 um" on="core"/>
              </structure>
              <structure xsi:type="wave:CrossSection" name="narrow" stackup="board">
                <strip name="n" width="0.3 mm" on="core"/>
              </structure>
              <structure xsi:type="wave:CrossSection" name="own" covered="true" metal="copper">
                <!-- the same board -->
                <layer name="base" thickness="0.5 mm" dielectric="ptfe"/>
                <layer name="lid" thickness="2 mm"/>
                <strip name="o" width="1 mm" thickness="35 um" on="base"/>
              </structure>
              <analysis name="shared" structure="wide" tolerance="1 %"/>
              <analysis name="alone" structure="own" tolerance="1 %"/>
            """);
    private final Stackup board = (Stackup) bench.named("board");
    private final CrossSection wide = (CrossSection) bench.named("wide");
    private final CrossSection narrow = (CrossSection) bench.named("narrow");
    private final CrossSection own = (CrossSection) bench.named("own");

    @Test
    void sharedLayersGiveTheResultOfOwnOnes() {
        assertEquals(figures("alone"), figures("shared"));
    }

    @Test
    void sharingIsOneUndoAndChangesNoResult() {
        Object before = figures("alone");
        act(own, "Share these layers as a stack-up");
        assertTrue(own.getLayers().isEmpty());
        assertEquals("stackup1", own.getStackup().getName());
        assertTrue(bench.resource
                .text()
                .contains("metal=\"copper\">\n    <!-- the same board -->\n    <layer name=\"base\""));
        assertEquals(before, figures("alone"));
    }

    @Test
    void aDeletedStackupLeavesItsLayersInEachStructure() {
        Object before = figures("shared");
        bench.run(Edits.delete(List.of(board)));
        assertSame(narrow.getLayers().get(0), narrow.getStrips().get(0).getOn());
        assertEquals(before, figures("shared"));
    }

    @Test
    void aLinkPutsAStackupInPlaceOfOwnLayersAndItsRemovalGivesACopyBack() {
        Object before = figures("alone");
        Link link = Link.between(board, own).get(0);
        bench.run(Edits.connect(link));
        assertSame(bench.named("core"), own.getStrips().get(0).getOn());
        assertEquals(before, figures("alone"));
        assertEquals(
                List.of(own.getStrips().get(0)),
                Link.between(own, bench.named("copper")).stream()
                        .map(Link::owner)
                        .toList());

        bench.run(Edits.disconnect(link));
        assertEquals(List.of("core", "air"), Labels.namesOf(own.getLayers()));
        assertEquals(before, figures("alone"));
    }

    @Test
    void stripsFollowToAnotherStackupByTheNameOfTheirLayer() {
        act(own, "Share these layers as a stack-up");
        bench.run(Edits.rename(bench.named("lid"), "core"));
        bench.run(Edits.set(wide, Literals.CROSS_SECTION__STACKUP, own.getStackup()));
        assertSame(Stackups.layersOf(own).get(1), wide.getStrips().get(0).getOn());
        assertEquals(2, board.getLayers().size());
    }

    @Test
    void renamedStackupsAndLayersAreStillFound() {
        bench.run(Edits.rename(board, "main board"));
        bench.run(Edits.rename(bench.named("core"), "laminate"));
        var section = (CrossSection) reread().design().getStructures().get(1);
        assertEquals("main board", section.getStackup().getName());
        assertEquals("laminate", section.getStrips().get(0).getOn().getName());
    }

    @Test
    void aPastedStructureSharesTheStackupThatIsThereAndBringsOneThatIsNot() {
        String clipping = Clippings.copy(List.of(wide));
        var copy = (CrossSection)
                bench.run(Edits.paste(bench.design, clipping)).created().get(0);
        assertSame(board, copy.getStackup());
        assertSame(bench.named("core"), copy.getStrips().get(0).getOn());

        var other = new Bench("<stackup name='board'><layer name='core' thickness='9 mm'/></stackup>");
        copy = (CrossSection)
                other.run(Edits.paste(other.design, clipping)).created().get(0);
        assertEquals("board_2", copy.getStackup().getName());
        assertSame(Stackups.layersOf(copy).get(0), copy.getStrips().get(0).getOn());
        assertEquals("copper", Stackups.metalOf(copy).getName());
    }

    @Test
    void aPastedStripNeverStandsOnALayerThatItsStructureLacks() {
        String clipping = Clippings.copy(wide.getStrips());
        bench.run(Edits.paste(narrow, clipping));
        assertSame(bench.named("core"), narrow.getStrips().get(1).getOn());
        bench.run(Edits.paste(own, clipping));
        assertNull(own.getStrips().get(1).getOn());
        assertEquals(1, reread().design().getStackups().size());
    }

    @Test
    void layersAndCoversThatAreAddedToAStructureGoToItsStackup() {
        bench.run(Edits.paste(wide, Clippings.copy(List.of(bench.named("core")))));
        bench.run(Edits.addChild(wide, Literals.CROSS_SECTION__LAYERS, Literals.CROSS_SECTION_LAYER));
        act(wide, "Add air layer");
        act(narrow, "Remove upper ground plane");
        assertEquals(List.of("core", "air", "core_2", "layer", "layer1"), Labels.namesOf(board.getLayers()));
        assertFalse(board.isCovered());
        reread();
    }

    @Test
    void aLayerUnderAnotherStructuresStripIsNotOfferedForRemoval() {
        bench.run(Edits.set(narrow.getStrips().get(0), Literals.CROSS_SECTION_STRIP__ON, bench.named("air")));
        assertTrue(Presenters.actions(wide).stream()
                .noneMatch(action -> action.label().startsWith("Remove layer")));
    }

    @Test
    void aThicknessDraggedInOneDrawingChangesInTheOther() {
        var binding = thickness(wide).binding().orElseThrow();
        bench.run(Edits.setDimension(binding.owner(), binding.attribute(), 0.8e-3, 3));
        assertEquals(0.8e-3, thickness(narrow).value(), 1e-15);
    }

    @Test
    void theDiagramHasOneLinkFromEachStructureAndThoseToTheMaterials() {
        Graph graph = Graph.of(bench.design, new Arrangement());
        assertEquals(
                List.of("board > copper", "core > ptfe", "narrow > board", "wide > board"),
                graph.edges().stream()
                        .map(Edge::link)
                        .filter(link -> Link.topOf(link.owner()) == board || Link.topOf(link.target()) == board)
                        .map(link -> ((Element) link.owner()).getName() + " > "
                                + link.target().getName())
                        .sorted()
                        .toList());
        assertEquals("2 layers, 2.5 mm", Summaries.of(board, Values.of(bench.design)));
    }

    @Test
    void thePaletteAddsASoundStackup() {
        PaletteEntry entry = PaletteEntry.all().stream()
                .filter(each -> each.title().equals("Stack-up"))
                .findFirst()
                .orElseThrow();
        var added = (Stackup)
                bench.run(entry.creation().apply(bench.design)).created().get(0);
        assertEquals("stackup", added.getName());
        assertSame(bench.named("ptfe"), added.getLayers().get(0).getDielectric());
        reread();
    }

    private DimensionLine thickness(CrossSection section) {
        return Presenters.draw(section, Values.of(bench.design))
                .get(0)
                .dimensions()
                .get(0);
    }

    private void act(CrossSection section, String label) {
        bench.run(Edits.run(
                section,
                Presenters.actions(section).stream()
                        .filter(action -> action.label().equals(label))
                        .findFirst()
                        .orElseThrow()));
    }

    /** The design as it would be saved and opened again, which must be sound. */
    private Values reread() {
        Values values = Values.of(DesignFiles.parse(bench.resource.text(), Path.of("saved.wws")));
        assertEquals(List.of(), DesignValidator.validate(values));
        return values;
    }

    private Object figures(String analysis) {
        return Solve.named(reread(), analysis).figures();
    }
}
