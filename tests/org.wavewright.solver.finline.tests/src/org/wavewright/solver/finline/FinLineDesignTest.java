package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.finline.Sections.assertClose;

import java.net.URL;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Presenter;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.adapter.SlottedGuidePresenter;
import org.wavewright.testing.Solve;

/** Fin lines as a user meets them: examples, templates, messages and drawings. */
class FinLineDesignTest {
    private static final String UNILATERAL = "fin_line_unilateral.wws";

    private static Values line(String attributes, String analysis) {
        return Solve.design("<dielectric name='duroid' permittivity='2.22'/>\n"
                + "<structure xsi:type='wave:FinLine' name='line' substrate='duroid' " + attributes + "/>\n"
                + analysis);
    }

    private static void assertWarns(Result result, String text) {
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains(text)),
                result.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "unilateral, 12.91610, 1.08708, 224.22, 0",
        "insulated, 12.55974, 1.16692, 223.28, 0",
        "bilateral, 12.02981, 1.08313, 182.22, 1"
    })
    void examplesGiveTheirTable(String type, double cutoff, double permittivity, double ohms, int warnings) {
        Result result = Solve.first(Solve.example("fin_line_" + type + ".wws"));
        Table table = result.tables().get(0);
        assertEquals(
                List.of("mode", "frequency_hz", "eps_eff", "cutoff_hz", "impedance_ohm"),
                table.columnNames().subList(0, 5));
        assertEquals(15, table.rowCount());
        assertEquals(33e9, table.number(7, "frequency_hz"));
        assertClose(cutoff * 1e9, table.number(7, "cutoff_hz"), 1e-4);
        assertClose(permittivity, table.number(7, "eps_eff"), 1e-4);
        assertClose(ohms, table.number(7, "impedance_ohm"), 1e-4);
        assertEquals(warnings, result.warnings().size(), result.warnings().toString());
    }

    @Test
    void theSavedStudyFindsTheSlotForAnImpedance() {
        double slot = Solve.named(Solve.example("fin_line_unilateral.wws"), "slot_for_180_ohm")
                .tables()
                .get(0)
                .number(0, "value");
        assertEquals(
                180,
                Sections.inWr28(FinType.UNILATERAL, slot * 1e3, 0.254, 2.22, 33).impedance(),
                0.01);
    }

    @Test
    void belowCutoffTheResultSaysSo() {
        Values values = Solve.example(UNILATERAL, "f_start=5 GHz", "modes=2");
        Result result = Solve.first(values);
        Table table = result.tables().get(0);
        assertWarns(result, "below cutoff up to 12.916 GHz");
        assertTrue(table.number(0, "eps_eff") < 0);
        assertEquals("", table.text(0, "impedance_ohm"));
        assertEquals(
                List.of(0.0, 1.0, 0.0),
                IntStream.of(0, 14, 29)
                        .mapToObj(row -> table.number(row, "propagates"))
                        .toList());
        assertWarns(Solve.named(values, "hoefer"), "below cutoff");
    }

    @Test
    void transverseResonanceIsPlottedBesideTheFullWaveAndWarnsOutsideItsRange() {
        Result usual = Solve.named(Solve.example(UNILATERAL), "hoefer");
        assertEquals(List.of(), usual.warnings());
        assertEquals(
                List.of("Transverse resonance", "Full wave"),
                ((LinePlot) usual.plots().get(0))
                        .traces().stream().map(Trace::label).toList());
        Result alumina = Solve.named(Solve.example(UNILATERAL, "er=10"), "hoefer");
        assertWarns(alumina, "outside the range");
        assertTrue(alumina.errorEstimate().relative().orElseThrow() > 0.1);
    }

    @Test
    void hoefersFactorCanBeGivenAndHigherRootsAskedFor() {
        Result result = Solve.first(line(
                "width='2 * c0 / 1 GHz' height='c0 / 1 GHz' slot='0.13 * c0 / 1 GHz' substrateThickness='0.072 * c0 / 1 GHz'",
                "<analysis name='a' structure='line' method='transverse-resonance'><sweep values='0.2547 GHz'/>"
                        + "<settings xsi:type='wave:FinLineSettings' factorG='0.58' modes='2'/></analysis>"));
        Table table = result.tables().get(0);
        assertEquals(0.81, table.number(0, "eps_eff"), 5e-4);
        assertClose(196.39, table.number(0, "impedance_ohm"), 1e-3);
        assertEquals(0.4996e9, table.number(1, "cutoff_hz"), 1e5);
    }

    /** Tabulated cutoffs of the empty guides. */
    @ParameterizedTest
    @CsvSource({"WR284, 1.34, 2.078", "WR90, 0.4, 6.557", "WR42, 0.17, 14.051", "WR10, 0.05, 59.014"})
    void standardHousings(String housing, double inches, double gigahertz) {
        Result result = Solve.first(line(
                "housing='" + housing + "' slot='" + inches + " in' substrateThickness='0'",
                "<analysis name='a' structure='line'/>"));
        assertEquals(gigahertz * 1e9, result.figure("cutoff_hz").orElseThrow().value(), 1e6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "housing='WR28' slot='4 mm' substrateThickness='0'|must not exceed the height of the housing, 3.556 mm",
                "housing='WR28' slot='0.1 um' substrateThickness='0'|the narrowest that can be solved",
                "housing='WR28' slot='1 mm' substrateThickness='4 mm'|half the width of the housing",
                "slot='1 mm' substrateThickness='0'|width is missing"
            })
    void impossibleDimensionsAreRefusedWithTheirLine(String attributes, String message) {
        String complaint =
                assertThrows(DesignException.class, () -> line(attributes, "")).getMessage();
        assertTrue(complaint.startsWith("test.wws:3:") && complaint.contains(message), complaint);
    }

    @Test
    void templatesSolveAndTheirDimensionsAreThoseDrawn() {
        Presenter presenter = new SlottedGuidePresenter();
        assertEquals(4, presenter.templates().size());
        for (URL file : presenter.templates()) {
            Values values = Values.of(DesignFiles.read(file));
            assertTrue(Solve.first(values)
                            .figure("centre_attenuation_db_per_m")
                            .orElseThrow()
                            .value()
                    > 0);
            Drawing drawing = presenter
                    .draw(values.design().getStructures().get(0), values)
                    .get(0);
            assertEquals(
                    2,
                    drawing.dimensions().stream()
                            .filter(line -> line.binding().isPresent())
                            .count());
            for (DimensionLine line : drawing.dimensions()) {
                double drawn = Math.hypot(
                        line.to().x() - line.from().x(),
                        line.to().y() - line.from().y());
                assertClose(line.value(), drawn, 1e-12);
            }
        }
    }
}
