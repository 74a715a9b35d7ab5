package org.wavewright.solver.meander.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.testing.Solve;

class MeanderSolverTest {
    private static final String LINE = """
            <dielectric name="d" permittivity="6.5"/>
            <structure xsi:type="wave:MeanderLine" name="line" substrate="d" stripWidth="1.143 mm" gap="1.4478 mm"
                stripLength="13.6398 mm" substrateHeight="1.5748 mm" topHeight="4.09448 mm"/>
            """;

    @Test
    void theExampleListsBothBranchesWithTheReferenceValues() {
        Result result = Solve.first(Solve.example("meander.wws"));
        Table table = result.tables().get(0);
        assertEquals(
                List.of("branch", "phase_deg", "frequency_hz", "vp_over_c", "vg_over_c", "image_impedance_ohm"),
                table.columnNames());
        assertEquals(34, table.rowCount());
        double[] expected = {2, 120, 7.363227e9, 0.190899, -0.093249, 55.2250};
        for (int column = 0; column < expected.length; column++) {
            assertEquals(expected[column], table.number(28, column), 1e-5 * Math.abs(expected[column]));
        }
        assertEquals("30", table.text(2, "phase_deg"));
        assertEquals(22.486, result.table("interaction").orElseThrow().number(8, "pierce_impedance_ohm"), 0.001);
        assertEquals(4.47321e9, figure(result, "stop_band_lower_hz"), 1e4);
        assertEquals(5.3, figure(result, "courtney_deviation_rms"), 0.1);
        assertEquals(7.5, figure(result, "courtney_deviation_worst"), 0.1);
        assertTrue(result.errorEstimate().relative().orElseThrow() < 1e-6);
        assertEquals(1, result.warnings().size());
        assertTrue(result.warnings().get(0).contains("dispersion is likely to exceed"));
        assertTrue(result.omissions().contains("the links and corners"));
    }

    @ParameterizedTest
    @CsvSource({"er=1", "length=500 mm"})
    void isSilentOnDispersionInAirAndAtLowFrequency(String setting) {
        assertEquals(
                List.of(), Solve.first(Solve.example("meander.wws", setting)).warnings());
    }

    @ParameterizedTest
    @CsvSource({"carter, 20, 10, 5", "carter-iterated, 1000, 3, 1", "carter, 4, 0.2, 0.05", "carter, 2, 30, 0.5"})
    void cartersEstimateCoversEveryListedPhase(String method, double top, double gap, double degrees) {
        String design = LINE.replace("4.09448", Double.toString(top)).replace("1.4478", Double.toString(gap))
                + "<analysis name='%s' structure='line' method='%s'><sweep values='%s deg; 93 deg'/></analysis>";
        Result rough = Solve.first(Solve.design(design.formatted("a", method, degrees)));
        Result exact = Solve.first(Solve.design(design.formatted("a", "galerkin", degrees)));

        for (String column :
                List.of("frequency_hz", "air_capacitance_over_eps0", "even_impedance_ohm", "odd_impedance_ohm")) {
            String name = column.equals("frequency_hz") ? "dispersion" : "capacitance";
            Table expected = exact.table(name).orElseThrow();
            for (int row = 0; row < expected.rowCount(); row++) {
                double ratio = rough.table(name).orElseThrow().number(row, column) / expected.number(row, column);
                assertEquals(1, ratio, rough.errorEstimate().relative().orElseThrow(), column);
            }
        }
    }

    @Test
    void anEndAllowanceOfAQuarterPitchFitsCourtneysPoints() {
        Result result = Solve.first(Solve.example("meander.wws", "end_allowance=0.26 * (w + gap)"));
        assertEquals(1.9, figure(result, "courtney_deviation_rms"), 0.1);
    }

    @Test
    void cartersMethodGivesHisValuesAndOwnsUpToItsError() {
        Result result = Solve.named(Solve.example("meander.wws"), "carter");
        assertEquals(15.18, result.table("capacitance").orElseThrow().number(18, "capacitance_over_eps0"), 0.005);
        assertTrue(result.errorEstimate().relative().orElseThrow() >= 3.9921 / 3.74239 - 1.0001);
        assertTrue(result.warnings().stream().noneMatch(warning -> warning.contains("do not resolve")));
    }

    @Test
    void cartersMethodWarnsWhereItsMeshIsTooCoarse() {
        Result result = Solve.named(Solve.example("meander.wws", "w=20 um"), "carter");
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("do not resolve")));
        // A stop before the field has spread would leave a capacitance near zero.
        assertTrue(result.table("capacitance").orElseThrow().number(0, "capacitance_over_eps0") > 1);
    }

    @Test
    void theFullyIteratedMethodTakesAMeshSize() {
        Result result = analysis(
                "method=\"carter-iterated\"", "<settings xsi:type=\"wave:MeanderSettings\" meshSize=\"0.142 mm\"/>");
        assertEquals(1.4920, result.table("capacitance").orElseThrow().number(0, "air_capacitance_over_eps0"), 1e-4);
    }

    /** At low frequency Z² = Ze(0) Zo(0) ve/vo, with the reference values of Ze and eps_eff at 0 and 180 degrees. */
    @Test
    void theEdgesOfTheBandGiveLimitsOrEmptyCells() {
        Table table = analysis("", "<sweep values=\"0; 180 deg\"/>").tables().get(0);
        assertEquals(0, table.number(0, "frequency_hz"));
        assertEquals(
                Math.sqrt(104.141 * 51.5712 * Math.sqrt(3.81020 / 6.03569)),
                table.number(0, "image_impedance_ohm"),
                1e-3);
        assertEquals(0, table.number(1, "vg_over_c"));
        assertEquals("", table.text(1, "image_impedance_ohm"));
        assertEquals("", table.text(2, "vp_over_c"));
        assertEquals(5.63001e9, table.number(3, "frequency_hz"), 1e4);
    }

    @ParameterizedTest
    @CsvSource({"length=3 mm, pitches long", "length=3 mm, quarter wavelength", "gap=0.5 um, converged only"})
    void warnsOutsideItsRange(String setting, String warning) {
        assertTrue(Solve.first(Solve.example("meander.wws", setting)).warnings().stream()
                .anyMatch(text -> text.contains(warning)));
    }

    @Test
    void aTopBelowTheSubstrateIsAFaultOfTheTopHeight() {
        Problem problem = assertThrows(DesignException.class, () -> Solve.example("meander.wws", "h2=1 mm"))
                .problems()
                .get(0);
        assertEquals(Literals.MEANDER_LINE__TOP_HEIGHT, problem.feature());
        assertTrue(problem.message()
                .contains("topHeight (h2 = 1 mm) must be greater than substrateHeight (h1 = 1.5748 mm)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<sweep values=\"190 deg\"/> | from 0 to 180 deg",
                "<sweep variable=\"frequency\" values=\"1 GHz\"/> | swept in 'phase'",
                "<settings xsi:type=\"wave:MeanderSettings\" beamHeight=\"5 mm\"/> | beamHeight (5 mm)",
                "<settings xsi:type=\"wave:MeanderSettings\" meshSize=\"1 um\"/> | too fine"
            })
    void badAnalysesAreRefusedOnTheirLine(String body, String cause) {
        Problem problem = assertThrows(DesignException.class, () -> analysis("method=\"carter\"", body))
                .problems()
                .get(0);
        assertEquals(6, problem.line());
        assertTrue(problem.message().contains(cause), problem::message);
    }

    private static Result analysis(String attributes, String body) {
        return Solve.first(Solve.design(
                LINE + "<analysis name=\"a\" structure=\"line\" " + attributes + ">\n" + body + "</analysis>"));
    }

    private static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }
}
