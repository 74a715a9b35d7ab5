package org.wavewright.core.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.measure.Comparison;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.testing.Solve;

class MeasuredNetworkTest {
    @TempDir
    Path folder;

    /** 50 Ω in series between ports of 50 Ω has S11 = S22 = 1/3 and S21 = S12 = 2/3. */
    @Test
    void everyParameterIsComparedByName() throws IOException {
        String row = " " + 1 / 6.0 + " 0 " + 2 / 3.0 + " 0 " + 2 / 30.0 + " 0 " + -1 / 3.0 + " 0\n";
        Path file = Files.writeString(folder.resolve("bench.s2p"), "# GHz S RI R 50\n1" + row + "2" + row + "9" + row);
        Result result = Solve.first(Solve.design("""
                <structure xsi:type="wave:Circuit" name="c">
                  <port name="in" node="1"/><port name="out" node="2"/>
                  <part xsi:type="wave:Resistor" name="R" nodes="1 2" resistance="50 ohm"/>
                </structure>
                <analysis name="a" structure="c">
                  <sweep from="1 GHz" to="3 GHz" points="4"/><measurement name="Bench" file="%s"/>
                </analysis>
                """.formatted(file)));
        assertFigure(result, "bench_deviation_worst", "Worst deviation of S21 from Bench", 0);
        assertFigure(result, "bench_s11_deviation_worst", "Worst deviation of S11 from Bench", 20 * Math.log10(2));
        assertFigure(result, "bench_s12_deviation_rms", "RMS deviation of S12 from Bench", 20);
        assertFigure(result, "bench_s22_deviation_worst", "Worst deviation of S22 from Bench", 0);
        assertFigure(result, "bench_deviation_complex", "Worst complex difference from Bench, in S22", 2 / 3.0);
        assertEquals(
                4, result.table("bench_deviation_by_parameter").orElseThrow().rowCount());
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.startsWith("1 of the 3 frequencies")));
    }

    @Test
    void aMeasuredPhaseIsComparedAcrossItsSeam() {
        Table table = Table.builder(
                        "response", "Response", NetworkTables.FREQUENCY, Column.number("s21_deg", "Phase", "deg"))
                .numbers(1, -150)
                .numbers(2, -170)
                .numbers(3, 170)
                .numbers(4, 150)
                .build();
        var point = new MeasuredCurve.Point(Quantity.of(2.55), Quantity.of(-179));
        var curve = new MeasuredCurve(
                "m",
                "frequency_hz",
                "s21_deg",
                RowFilter.parse(""),
                List.of(point),
                Problem.inFile("", 0, ""),
                List.of());
        Result result = Comparison.addTo(
                Result.builder(ErrorEstimate.unknown("")).table(table).build(), curve);
        assertFigure(result, "m_deviation_worst", "Worst deviation from m", -2);
    }

    private static void assertFigure(Result result, String name, String title, double value) {
        Figure figure = result.figure(name).orElseThrow();
        assertEquals(title, figure.title());
        assertEquals(value, figure.value(), 1e-9);
    }
}
