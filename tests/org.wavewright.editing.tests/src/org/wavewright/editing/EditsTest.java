package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.run.Designs;
import org.wavewright.diagram.StructureAction;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.FinLine;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

class EditsTest {
    private final Bench bench = new Bench();
    private final FinLine guide = (FinLine) bench.named("guide");

    @Test
    void expressionsFollowARenamedParameter() {
        bench.run(Edits.rename(bench.named("b"), "mm"));

        assertEquals("2*mm", guide.getWidth());
        assertEquals("0.254 mm", guide.getSubstrateThickness());
    }

    @Test
    void referencesFollowARenamedElement() {
        bench.run(Edits.rename(bench.named("ptfe"), "soft board"));

        assertTrue(bench.resource.text().contains("substrate=\"soft board\""));
    }

    @ParameterizedTest
    @CsvSource({
        "w, er, already taken",
        "w, 2x, must be a letter",
        "w, pi, constant",
        "ptfe, quartz, already taken",
        "guide, ' ', empty"
    })
    void badNamesAreRefused(String element, String name, String reason) {
        assertTrue(bench.refusal(Edits.rename(bench.named(element), name)).contains(reason));
    }

    @Test
    void anEditThatChangesNothingIsNoUndoStep() {
        Edits.rename(guide, "guide").runIn(bench.domain);

        assertFalse(bench.domain.getCommandStack().canUndo());
    }

    @Test
    void deletingAParameterKeepsEveryValue() {
        bench.run(Edits.delete(List.of(bench.named("b"))));

        assertEquals("2*(3.556 mm)", guide.getWidth());
        assertEquals("3.556 mm", guide.getHeight());
    }

    @Test
    void deletingAnElementRemovesTheReferencesToIt() {
        bench.run(Edits.delete(List.of(bench.named("ptfe"), bench.named("modes"))));

        assertNull(guide.getSubstrate());
        assertTrue(bench.design.getAnalyses().isEmpty());
    }

    @Test
    void aConnectionMayBeDrawnFromEitherEnd() {
        Element quartz = bench.named("quartz");
        assertEquals(Link.between(guide, quartz), Link.between(quartz, guide));

        bench.run(Edits.connect(Link.between(quartz, guide).get(0)));

        assertSame(quartz, guide.getSubstrate());
        assertEquals(List.of(), Link.between(quartz, guide));
        assertEquals(List.of(), Link.between(quartz, bench.named("modes")));
    }

    @Test
    void reconnectingAcceptsOnlyTheRightType() {
        Link substrate = Link.from(guide).get(0);
        assertEquals(Optional.empty(), substrate.withTarget(bench.named("modes")));

        bench.run(Edits.reconnect(
                substrate, substrate.withTarget(bench.named("quartz")).orElseThrow()));

        assertEquals("quartz", guide.getSubstrate().getName());
    }

    @Test
    void childrenAreAddedWithFreeNamesAndReordered() {
        bench.run(Edits.addChild(guide, Literals.STRUCTURE__PORTS, Literals.PORT));
        Edit second = bench.run(Edits.addChild(guide, Literals.STRUCTURE__PORTS, Literals.PORT));
        bench.run(Edits.reorder(second.created().get(0), 0));

        assertEquals(List.of("port_2", "port"), Labels.namesOf(guide.getPorts()));
    }

    @Test
    void aFailingActionIsTakenBack() {
        var action = new StructureAction("Spoil", values -> {
            guide.setSlot("1 m");
            bench.design.getAnalyses().clear();
            throw DesignException.of("no room");
        });

        assertEquals("no room", bench.refusal(Edits.run(guide, action)));
    }

    @Test
    void aNewSweepOrToleranceStudyIsReadyToRun() {
        for (EClass type : List.of(Literals.SWEEP_STUDY, Literals.TOLERANCE_STUDY)) {
            bench.run(Edits.addChild(bench.design, Literals.DESIGN__STUDIES, type));
        }

        assertEquals(List.of(), Designs.check(Values.of(bench.design)));
        assertTrue(bench.resource.text().contains("from=\"0.036 in\" to=\"0.054 in\""), bench.resource.text());
    }

    @Test
    void everyPaletteEntryCanBeAddedTwiceAndReadBack() {
        for (PaletteEntry entry : PaletteEntry.all()) {
            var fresh = new Bench();
            fresh.run(entry.creation().apply(fresh.design));
            fresh.run(entry.creation().apply(fresh.design));

            Design reread = DesignFiles.parse(fresh.resource.text(), Path.of("test.wws"));
            assertTrue(EcoreUtil.equals(fresh.design, reread), entry.title());
            String problems = DesignValidator.validate(Values.of(reread)).toString();
            assertFalse(problems.contains("already taken") || problems.contains("unknown parameter"), problems);
        }
    }

    @Test
    void earlierStepsCanBeUndoneAcrossTypingInTheSource() {
        String original = bench.resource.text();
        bench.run(Edits.rename(guide, "line"));
        CommandStack stack = bench.domain.getCommandStack();
        stack.execute(new TextEdit(bench.resource, "<broken"));
        assertEquals("<broken", bench.resource.text());
        assertFalse(bench.resource.problems().isEmpty());
        stack.execute(new TextEdit(bench.resource, original.replace("3.8", "3.78")));

        while (stack.canUndo()) {
            stack.undo();
        }
        assertEquals(original, bench.resource.text());
        assertSame(bench.design, bench.resource.design().orElseThrow());
        while (stack.canRedo()) {
            stack.redo();
        }
        assertEquals(original.replace("3.8", "3.78"), bench.resource.text());
    }
}
