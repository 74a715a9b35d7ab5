package org.wavewright.editing.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.editing.Bench;
import org.wavewright.editing.Edits;
import org.wavewright.editing.goal.Glance;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Structure;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.testing.Solve;

class BoardTest {
    private final Bench bench = new Bench("""
            <dielectric name="glass" permittivity="4.4"/>
            <dielectric name="resin" permittivity="3.6"/>
            <conductor name="foil" conductivity="58 MS/m"><finish faces="underside" rms="1 um"/></conductor>
            <conductor name="enig" library="copper with ENIG"/>
            <stackup name="board" metal="foil" mask="resin" maskThickness="15 um">
              <layer xsi:type="wave:CopperLayer" name="L5" thickness="1 oz" etchAngle="60 deg" finish="enig"/>
              <layer name="d" thickness="8 mil" dielectric="glass"/>
              <layer xsi:type="wave:CopperLayer" name="L4" thickness="1 oz" role="plane" facing="down"/>
              <layer name="c" thickness="12 mil" dielectric="resin"/>
              <layer xsi:type="wave:CopperLayer" name="L3" thickness="0.5 oz" facing="down" etchAngle="60 deg"/>
              <layer name="b" thickness="16 mil" dielectric="glass"/>
              <layer xsi:type="wave:CopperLayer" name="L2" thickness="1 oz" role="plane"/>
              <layer name="a" thickness="8 mil" dielectric="glass"/>
              <layer xsi:type="wave:CopperLayer" name="L1" thickness="1 oz" etchAngle="60 deg" finish="enig"/>
            </stackup>
            <structure xsi:type="wave:BoardLine" name="line" stackup="board"><strip name="trace" width="0.3 mm" on="L1"/></structure>
            <analysis name="modes" structure="line" tolerance="0.5 %"/>
            """);
    private final Stackup board = (Stackup) bench.named("board");
    private final BoardLine line = (BoardLine) bench.named("line");

    @Test
    void anOuterLineIsTheCoatedTrapezoidOverItsNearestPlane() {
        assertSameLine("""
                <structure xsi:type="wave:CrossSection" name="own">
                  <layer name="a" thickness="8 mil" dielectric="glass"/>
                  <strip name="trace" width="0.3 mm" thickness="35 um" etchAngle="60 deg" on="a"/>
                  <part xsi:type="wave:SectionCoating" name="mask" thickness="15 um" dielectric="resin" on="a"/>
                </structure>
                """);
    }

    @Test
    void aLineOnTheBottomIsTheMirrorImageOfOneOnTop() {
        SectionShapes onTop = shapes();

        bench.run(LineEdits.move(line, copper("L5")));

        assertEquals(onTop.regions(), shapes().regions());
        assertEquals(onTop.coatings(), shapes().coatings());
        assertEquals(
                onTop.stack().orElseThrow().floor(),
                shapes().stack().orElseThrow().floor());
    }

    /** Described from the other side, where the trace stands upright on its core. */
    @Test
    void anInnerLineHangsFromItsCoreIntoThePrepreg() {
        bench.run(LineEdits.move(line, copper("L3")));

        assertSameLine("""
                <structure xsi:type="wave:CrossSection" name="own" covered="true">
                  <layer name="b" thickness="16 mil" dielectric="glass"/>
                  <layer name="c" thickness="12 mil + 17.5 um" dielectric="resin"/>
                  <strip name="trace" width="0.3 mm" thickness="17.5 um" etchAngle="60 deg" on="b"/>
                </structure>
                """);
        var metal = (Metal) shapes().signals().get(0).substance();
        assertTrue(metal.underside().isSmooth() && !metal.top().isSmooth());
        LayerStack stack = shapes().stack().orElseThrow();
        assertFalse(stack.floor().finish().isSmooth() || stack.cover().finish().isSmooth());
    }

    @Test
    void aPlaneThatIsCutOutLeavesItsDepthOfResin() {
        bench.run(LineEdits.toggleCutOut(line, copper("L2")));

        assertEquals(Optional.of(copper("L4")), BoardCut.of(line).orElseThrow().floor());
        assertEquals(36 * 25.4e-6 + 52.5e-6, shapes().stack().orElseThrow().height(), 1e-15);
        assertTrue(shapes().walls().hasFloor());

        bench.run(LineEdits.toggleCutOut(line, copper("L4")));

        assertFalse(shapes().walls().hasFloor());
    }

    @Test
    void theFinishIsOnlyWhereTheMaskIsOpen() {
        assertEquals(0, ((Metal) shapes().signals().get(0).substance()).top().platingThickness());

        line.setBare(true);

        assertEquals(List.of(), shapes().coatings());
        assertTrue(((Metal) shapes().signals().get(0).substance()).top().platingThickness() > 1e-6);
    }

    @Test
    void everyKindOfLineCanBeAddedInTheBoardsUnitAndNearItsImpedance() {
        assertEquals(8, LineEdits.templates().size());
        for (Template template : LineEdits.templates()) {
            var added = (BoardLine) bench.run(LineEdits.add(board, template, Optional.empty()))
                    .created()
                    .get(0);

            assertEquals(
                    template.title().contains("stripline") ? "L3" : "L1",
                    added.getStrips().get(0).getOn().getName());
            assertEquals(List.of(board), bench.design.getStackups());
            assertEquals(
                    List.of(),
                    DesignValidator.validate(
                            Values.of(DesignFiles.parse(bench.resource.text(), Path.of("saved.wws")))));
        }
        assertTrue(bench.valueOf("w").endsWith(" mil"), bench.valueOf("w"));
        Glance first = Glance.prepare(Presenters.readout((Structure) bench.named("microstrip"))
                        .orElseThrow())
                .apply(new NullProgressMonitor());
        assertEquals(50, first.figures().get(0).value(), 5);
    }

    @Test
    void aStriplineNeedsTwoPlanes() {
        var plain = new Bench("");
        var twoLayers =
                (Stackup) plain.run(NewBoards.add(plain.design, 2)).created().get(0);
        Template stripline = LineEdits.templates().stream()
                .filter(each -> each.title().endsWith("stripline"))
                .findFirst()
                .orElseThrow();

        assertTrue(plain.refusal(LineEdits.add(twoLayers, stripline, Optional.empty()))
                .contains("between two planes"));
    }

    @Test
    void newBoardsAreSoundAndOfTheUsualThickness() {
        for (int size : NewBoards.SIZES) {
            var empty = new Bench("");
            var made = (Stackup)
                    empty.run(NewBoards.add(empty.design, size)).created().get(0);

            assertEquals(List.of(), DesignValidator.validate(Values.of(empty.design)));
            assertEquals(size, BoardLayers.copperOf(made).size());
            assertEquals(1.6e-3, BoardPicture.thickness(made.getLayers(), Values.of(empty.design)), 0.05e-3);
        }
    }

    @Test
    void newCopperBringsADielectricAndIsNumberedFromTheTop() {
        bench.run(LayerEdits.addCopper(board, board.getLayers().indexOf(copper("L2")), CopperRole.SIGNAL));

        assertEquals(
                List.of("L6", "d", "L5", "c", "L4", "b", "L3", "dielectric", "L2", "a", "L1"),
                Labels.namesOf(board.getLayers()));
    }

    @Test
    void aPlainStackupKeepsItsLinesWhenItGetsCopper() {
        var plain = new Bench("""
                <stackup name="board" covered="true"><layer name="a" thickness="1 mm"/><layer name="b" thickness="2 mm"/></stackup>
                <structure xsi:type="wave:CrossSection" name="line" stackup="board"><strip name="s" width="1 mm" on="a"/></structure>
                """);
        var section = (CrossSection) plain.named("line");
        SectionShapes before = StructureShapes.sectionOf(section, Values.of(plain.design));

        plain.run(LayerEdits.addCopper((Stackup) plain.named("board"), 3, CopperRole.SIGNAL));

        SectionShapes after = StructureShapes.sectionOf(section, Values.of(plain.design));
        assertEquals(before.regions(), after.regions());
        assertEquals(before.stack(), after.stack());
    }

    @Test
    void whatALineStandsOnIsNotDeletedUnderIt() {
        assertTrue(bench.refusal(Edits.delete(List.of(copper("L1")))).contains("a line lies on"));
        assertTrue(bench.refusal(Edits.delete(List.of(board))).contains("takes its copper from"));
    }

    @Test
    void impossibleBoardsAreNamed() {
        CrossSectionStrip second = EcoreUtil.copy(line.getStrips().get(0));
        second.setName("second");
        second.setOn(copper("L3"));
        line.getStrips().add(second);
        assertTrue(problems().contains("the plane 'L2' lies between"), problems());

        board.getLayers().remove(bench.named("d"));
        assertTrue(problems().contains("put a dielectric between them"), problems());
    }

    private String problems() {
        return DesignValidator.validate(Values.of(bench.design)).toString();
    }

    private void assertSameLine(String structure) {
        Values own = Solve.design(
                "<dielectric name='glass' permittivity='4.4'/><dielectric name='resin' permittivity='3.6'/>" + structure
                        + "<analysis name='modes' structure='own' tolerance='0.5 %'/>");
        var expected = Solve.first(own);
        var found = Solve.first(Values.of(bench.design));
        for (String name : List.of("impedance_ohm", "eps_eff")) {
            double value = expected.figure(name).orElseThrow().value();
            assertEquals(value, found.figure(name).orElseThrow().value(), 2e-3 * value, name);
        }
    }

    private SectionShapes shapes() {
        return StructureShapes.sectionOf(line, Values.of(bench.design));
    }

    private CopperLayer copper(String name) {
        return (CopperLayer) bench.named(name);
    }
}
