package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.model.FinLine;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

class DimensionTest {
    private static final EAttribute SLOT = Literals.SLOTTED_GUIDE__SLOT;

    private final Bench bench = new Bench();
    private final FinLine guide = (FinLine) bench.named("guide");

    @ParameterizedTest
    @CsvSource({
        "w, w, 0.05 in",
        "40 mil, 50 mil, 0.045 in",
        "w + 12 mil, w + 5 mil, 0.045 in",
        "w*2 + 1e-1 mm, w*2 - 1.016 mm, 0.045 in",
        "w/2, w/2, 0.1 in",
        "b - w, b - w, 0.09 in",
        "sqrt(w*1.27 mm), sqrt(w*1.27 mm), 0.05 in"
    })
    void aDragRewritesOneNumberInItsUnit(String before, String after, String parameter) {
        guide.setSlot(before);

        bench.run(Edits.setDimension(guide, SLOT, 1.27e-3, 4));

        assertEquals(after, guide.getSlot());
        assertEquals(parameter, bench.valueOf("w"));
        assertEquals(1.27e-3, Values.of(bench.design).get(guide, SLOT), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.05|0.05 in", "0,05|0.05 in", "8 mil|8 mil", "b/4|b/4"})
    void typingChangesTheBoundParameter(String typed, String expected) {
        bench.run(Edits.typeDimension(guide, SLOT, typed));

        assertEquals(expected, bench.valueOf("w"));
        assertEquals("w", guide.getSlot());
    }

    @ParameterizedTest
    @CsvSource({"3 GHz, not a length", "-1, above zero", "2*w, depends on itself", "x, unknown parameter"})
    void badTypingIsRefused(String typed, String reason) {
        String refusal = bench.refusal(Edits.typeDimension(guide, SLOT, typed));

        assertTrue(refusal.contains(reason), refusal);
    }

    @ParameterizedTest
    @CsvSource({"w, 0.045 in", "w + 12 mil, 0.057 in", "0.5 mm, 0.5 mm", "300 um, 300 µm", "er*b/4, 1.9558 mm"})
    void aLabelShowsTheUnitThatWasTyped(String expression, String label) {
        guide.setSlot(expression);

        assertEquals(
                label,
                DimensionLine.Binding.of(guide, SLOT, Values.of(bench.design), 1)
                        .text());
    }

    @ParameterizedTest
    @CsvSource({"w, 0.2, 0.2 in", "b, 4, 4 mm", "b, 8 mil, 8 mil", "er, 3, 3", "b, 2*w, 2*w"})
    void aBareNumberTypedIntoAParameterKeepsItsUnit(String parameter, String typed, String expected) {
        bench.run(Edits.type(bench.named(parameter), Literals.PARAMETER__VALUE, typed));

        assertEquals(expected, bench.valueOf(parameter));
    }

    @Test
    void aNewParameterMayBecomeAPlainNumber() {
        bench.run(Edits.addChild(bench.design, Literals.DESIGN__PARAMETERS, Literals.PARAMETER));
        bench.run(Edits.type(bench.named("p"), Literals.PARAMETER__VALUE, "9.8"));

        assertEquals("9.8", bench.valueOf("p"));
    }

    @Test
    void aDragIsOneUndoStepAndSurvivesARefusedValue() {
        var drag = new Gesture(bench.domain);
        for (int mils = 46; mils <= 60; mils++) {
            drag.step(Edits.setDimension(guide, SLOT, mils * 25.4e-6, 3));
        }
        assertThrows(DesignException.class, () -> drag.step(Edits.setDimension(guide, SLOT, -1e-3, 3)));
        assertEquals("0.06 in", bench.valueOf("w"));

        bench.domain.getCommandStack().undo();
        assertEquals("0.045 in", bench.valueOf("w"));
        assertFalse(bench.domain.getCommandStack().canUndo());
        bench.domain.getCommandStack().redo();
        assertEquals("0.06 in", bench.valueOf("w"));
    }
}
