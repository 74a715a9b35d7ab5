package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.editing.graph.Summaries;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

class LibraryTest {
    private final Bench bench = new Bench("""
            <dielectric name="board" permittivity="4.4" lossTangent="0.02" source="FR-4"/>
            <conductor name="metal" conductivity="1e6 S/m"/>
            """);
    private final Element board = bench.named("board");

    /** Rogers' data sheet gives 3.38 as the process value and 3.55 for design. */
    @ParameterizedTest
    @CsvSource({"RO4003C design,3.55", "RO4003C process,3.38", "RO4003C,3.38", "ro4003c,3.38"})
    void aDielectricTakesAllValuesOfTheEntryAndKeepsThemWhenItLeavesIt(String entry, double permittivity) {
        bench.run(Edits.set(board, Literals.MATERIAL__LIBRARY, entry));
        assertEquals(List.of(permittivity, 0.0027), constants());

        bench.run(Edits.set(board, Literals.MATERIAL__LIBRARY, null));
        assertEquals(List.of(permittivity, 0.0027), constants());
    }

    @Test
    void soDoesAConductor() {
        bench.run(Edits.set(bench.named("metal"), Literals.MATERIAL__LIBRARY, "copper"));

        assertEquals(5.8e7, Values.of(bench.design).get(bench.named("metal"), Literals.CONDUCTOR__CONDUCTIVITY));
    }

    @Test
    void anOverrideIsShownAsOne() {
        bench.run(Edits.set(board, Literals.MATERIAL__LIBRARY, "alumina"));
        assertEquals("εr = 9.9", Summaries.of(board, Values.of(bench.design)));

        bench.run(Edits.set(board, Literals.DIELECTRIC__PERMITTIVITY, "9.6"));
        assertEquals("εr = 9.6 (override)", Summaries.of(board, Values.of(bench.design)));
    }

    private List<Double> constants() {
        Values values = Values.of(bench.design);
        return List.of(
                values.get(board, Literals.DIELECTRIC__PERMITTIVITY),
                values.get(board, Literals.DIELECTRIC__LOSS_TANGENT));
    }
}
