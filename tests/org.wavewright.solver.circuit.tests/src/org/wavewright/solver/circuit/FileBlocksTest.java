package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Designs;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;

/** Files of network data wherever a design reads them. */
class FileBlocksTest {
    private static final String STATES = """
            VAR Vg = -1
            BEGIN ACDATA
            # GHz S MA R 50
            1 0 0 0.5 0 0.5 0 0 0
            END
            VAR Vg = 0
            BEGIN ACDATA
            # GHz S MA R 50
            1 0 0 0.8 0 0.8 0 0 0
            END
            """;

    @TempDir
    Path folder;

    @Test
    void aCascadeIsSolvedAtTheFrequenciesOfAllItsFiles() {
        Result result = Solve.first(Solve.regression("cascade.wws"));
        Table table = result.tables().get(0);

        assertEquals(201, table.rowCount());
        assertEquals(1.55e9, table.number(110, "frequency_hz"));
        assertEquals(-40, table.number(110, "s21_db"), 0.1);
        assertTrue(result.warnings().stream()
                .anyMatch(text -> text.startsWith("A is interpolated between its samples at 190 of 201")));
        assertTrue(result.errorEstimate().basis().contains("interpolation of A"));
    }

    @Test
    void aMeasuredTerminationAddsItsFrequenciesAndItsError() throws IOException {
        String body = """
                <termination xsi:type="wave:NetworkTermination" name="antenna" structure="measured"/>
                <structure xsi:type="wave:TouchstoneNetwork" name="measured" file="%s"/>
                <structure xsi:type="wave:Circuit" name="c"><port name="a" node="1"/><port name="b" node="2" termination="antenna"/>
                <part xsi:type="wave:TouchstoneBlock" name="A" nodes="1 2" file="%s"/></structure>
                <analysis name="run" structure="c"/>
                """.formatted(
                        file("antenna.s1p", "# GHz S RI\n1 .5 0\n1.234 .1 0\n1.5 .4 0\n2 .5 0\n"),
                        Checkout.regression("cable.s2p"));
        Result result = Solve.first(Solve.design(body));

        assertEquals(12, result.tables().get(0).rowCount());
        assertEquals(-20, result.tables().get(0).number(3, "s11_db"), 1e-6);
        assertTrue(result.errorEstimate().relative().orElseThrow() > 0.01);
        assertTrue(result.warnings().stream()
                .anyMatch(text -> text.startsWith("termination antenna: measured is interpolated")));
    }

    @Test
    void parametersChooseTheStateOfEachBlock() throws IOException {
        String body = """
                <parameter name="dataset" value="1"/><parameter name="B_dataset" value="2"/>
                <structure xsi:type="wave:Circuit" name="c"><port name="a" node="1"/><port name="b" node="3"/>
                <part xsi:type="wave:TouchstoneBlock" name="A" nodes="1 2" file="%1$s"/>
                <part xsi:type="wave:TouchstoneBlock" name="B" nodes="2 3" file="%1$s"/></structure>
                <analysis name="run" structure="c"/>
                """.formatted(file("switch.dat", STATES));

        assertEquals(0.5 * 0.8, s21(Solve.first(Solve.design(body))), 1e-12);
        assertEquals(0.8 * 0.8, s21(Solve.first(Solve.design(body, "dataset=2"))), 1e-12);
        var error = assertThrows(DesignException.class, () -> Solve.design(body, "dataset=3"));
        assertTrue(error.getMessage().contains("from 1 to 2 (1: Vg = -1; 2: Vg = 0)"), error.getMessage());
    }

    @Test
    void aFileOfSeveralStatesListsThemAndSaysWhichItShows() throws IOException {
        Result result = Solve.first(Values.of(Designs.open(file("states", STATES)), Map.of("dataset", "2")));

        assertEquals(0.8, s21(result));
        assertEquals("Vg = 0", result.table("datasets").orElseThrow().text(1, "label"));
        assertTrue(result.warnings().get(0).startsWith("states: number 2 of its 2 networks is used"));
    }

    @Test
    void aMeasurementIsKnownByItsContent() {
        Result result = Solve.first(Solve.design(
                """
                <structure xsi:type="wave:TouchstoneNetwork" name="n" file="%s"/>
                <analysis name="run" structure="n"><measurement name="bench" file="%s"/></analysis>
                """.formatted(Checkout.regression("segments.s2p"), Checkout.regression("mailed.s2p.txt"))));

        assertEquals(2, ((LinePlot) result.plots().get(1)).traces().size());
        assertTrue(result.warnings().stream().anyMatch(text -> text.startsWith("segments.s2p: 2 GHz is repeated")));
    }

    @ParameterizedTest
    @CsvSource({
        "two_points.ckt, netlist.txt",
        "two_points.ckt, netlist.s2p",
        "list_sweep.wws, design.s1p",
        "load.cti, load.wws"
    })
    void theNameOfAFileDoesNotMatter(String original, String name) throws IOException {
        Path renamed = Files.copy(Checkout.regression(original), folder.resolve(name));

        assertEquals(
                Solve.first(Solve.regression(original)).tables().get(0).number(0, 1),
                Solve.first(Values.of(Designs.open(renamed))).tables().get(0).number(0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "PK\u0003\u0004", "<html></html>", "f,s21\n1,2\n"})
    void anythingElseGetsAListOfWhatIsRead(String content) throws IOException {
        Path file = file("data.txt", content);
        String message =
                assertThrows(DesignException.class, () -> Designs.open(file)).getMessage();

        assertTrue(Stream.of(".wws", ".ckt", "Touchstone", "CITIfile", "MDIF").allMatch(message::contains), message);
    }

    @Test
    void equalRatiosOfFrequencyArePlottedOnALogarithmicAxis() throws IOException {
        Path file = file("a.s1p", "# MHz S RI\n1 .1 0\n3.162 .1 0\n10 .1 0\n31.62 .1 0\n100 .1 0\n");

        assertTrue(isLogarithmic(Values.of(Designs.open(file))));
        assertTrue(isLogarithmic(Solve.regression("log_sweep.wws")));
        assertFalse(isLogarithmic(Solve.regression("list_sweep.wws")));
        assertFalse(isLogarithmic(Solve.regression("cascade.wws")));
    }

    private static boolean isLogarithmic(Values values) {
        return ((LinePlot) Solve.first(values).plots().get(0)).x().logarithmic();
    }

    private static double s21(Result result) {
        return result.networks().values().iterator().next().real(0, 1, 0);
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
