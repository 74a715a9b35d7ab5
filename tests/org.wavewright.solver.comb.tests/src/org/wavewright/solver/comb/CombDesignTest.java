package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.comb.Combs.assertClose;

import java.net.URL;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.Computation;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Presenter;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.adapter.CombPresenter;
import org.wavewright.solver.comb.internal.adapter.CombSolver;
import org.wavewright.testing.Solve;

/** Combs as a user meets them: examples, templates, blocks, messages and drawings. */
class CombDesignTest {

    /** Changes to comb.wws, GHz at 0 and 90°, and ns at 90°, by unpublished finite differences on one period. */
    static final String OTHER_COMBS = """
            t=40 mil, 7.47519, 8.60306, 0.2913
            w=76 mil, 7.50165, 8.74213, 0.3046
            h=2 mil, 9.32839, 9.35370, 6.6794
            b=1000 mil; h=500 mil, 3.77976, 7.83602, 0.1967
            w=5 mil; pitch=10 mil, 3.70589, 7.83603, 0.1967
            """;

    static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }

    private static void assertWarns(Result result, String text) {
        assertTrue(
                result.warnings().toString().contains(text), result.warnings().toString());
    }

    @Test
    void heavyLossEntersTheEstimateAndWarns() {
        Result result = Solve.first(Solve.example("comb_x_band.wws", "n=5", "tan_delta=0.2", "points=2"));
        // Between bare tips the resonance would move from f to the real part of f / root(1 - j tan delta).
        double shift = 1 - new Complex(1, -0.2).sqrt().reciprocal().getReal();

        assertTrue(result.errorEstimate().relative().orElseThrow() > shift);
        assertWarns(result, "moves the frequencies");
        assertWarns(result, "loss per finger may be off");
    }

    @Test
    void saysWhatIsNotModelledAndWarnsOfTheSlabsDispersion() {
        Result result = Solve.first(Solve.example("comb_s_band.wws", "n=5", "points=2"));

        assertTrue(result.omissions().contains("dispersion of the slab"));
        assertTrue(result.omissions().toString().contains("Shell's measured delays"));
        assertWarns(result, "dispersion is likely");
    }

    /** These tips make a band so broad that the margin around it holds the next one. */
    @Test
    void theUpperEdgeIsNotTakenFromTheSecondBand() {
        Result result = Solve.first(
                Solve.example("comb_x_band.wws", "n=7", "cf=1 pF", "cx=-0.24 pF", "r_feed=100 ohm", "points=2"));

        assertTrue(figure(result, "upper_edge_hz") < 1.02 * figure(result, "upper_cutoff_hz"));
    }

    /** At 0 Hz a half-wave finger is open, and a quarter-wave one is a short. */
    @ParameterizedTest
    @CsvSource({"halfWave, 1", "quarterWave, -1"})
    void aBlockReflectsDirectCurrent(String resonance, double reflection) {
        Result result = Solve.first(Solve.design("""
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="a"/>
                  <port name="out" node="b"/>
                  <part xsi:type="wave:StructureBlock" name="block" nodes="a b" structure="comb" conductors="4"/>
                </structure>
                <structure xsi:type="wave:Comb" name="comb" resonance="%s" fingerWidth="1 mm" pitch="2 mm" height="1 mm"
                    planeSpacing="2 mm" length="9 mm" tipCapacitance="0.1 pF" mutualTipCapacitance="0"/>
                <analysis name="response" structure="circuit"><sweep values="0 Hz"/></analysis>
                """.formatted(resonance)));

        assertEquals(reflection, result.table("s_parameters").orElseThrow().number(0, "s1_1_re"), 1e-9);
    }

    @Test
    void aLongRunSaysSoAndCanBeCancelled() {
        Values values = Solve.example("comb_s_band.wws", "n=400");
        Computation longest =
                new CombSolver().prepare(values.design().getAnalyses().get(0), values);
        var cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);

        assertTrue(longest.costNotice().orElseThrow().contains("400 coupled fingers"));
        assertThrows(OperationCanceledException.class, () -> longest.run(cancelled));
    }

    @Test
    void theEndlessExampleGivesTheValuesOfTwoOtherMethods() {
        double[] gigahertz = {7.3026, 7.4648, 7.7769, 8.0549, 8.2537, 8.3708, 8.4094};
        double[] nanoseconds = {0.2948, 0.2685, 0.3470, 0.5292, 1.0768};
        Result result = Solve.first(Solve.example("comb.wws"));
        Table table = result.tables().get(0);
        assertEquals(
                List.of("phase_deg", "frequency_hz", "group_delay_per_finger_s"),
                table.columnNames().subList(0, 3));
        assertEquals(19, table.rowCount());
        for (int i = 0; i < gigahertz.length; i++) {
            assertEquals(30 * i, table.number(3 * i, "phase_deg"));
            assertClose(gigahertz[i] * 1e9, table.number(3 * i, "frequency_hz"), 1e-4);
        }
        for (int i = 0; i < nanoseconds.length; i++) {
            assertClose(nanoseconds[i] * 1e-9, table.number(3 * i + 3, "group_delay_per_finger_s"), 2e-3);
        }
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource(textBlock = OTHER_COMBS)
    void combsFarFromTheExampleAreWithinTheirEstimate(
            String settings, double inPhase, double midband, double nanoseconds) {
        Result result = Solve.first(Solve.example("comb.wws", settings.split("; ")));
        double estimate = result.errorEstimate().relative().orElseThrow();
        Table table = result.tables().get(0);
        assertTrue(estimate < 1e-3);
        assertClose(inPhase * 1e9, table.number(0, "frequency_hz"), estimate);
        assertClose(midband * 1e9, table.number(9, "frequency_hz"), estimate);
        assertClose(nanoseconds * 1e-9, table.number(9, "group_delay_per_finger_s"), 1e-3);
    }

    @Test
    void fingersTooCloseForTheirCouplingToBeFollowedAreRefused() {
        String complaint = assertThrows(
                        DesignException.class, () -> Solve.example("comb.wws", "w=0.25 mil", "pitch=0.5 mil"))
                .getMessage();
        assertTrue(complaint.contains("at most 100 times the pitch"), complaint);
    }

    @Test
    void theSavedStudyFindsTheTipsForTheMeasuredBandFromShellsEstimates() {
        Table tuned = Solve.named(Solve.example("comb.wws", "cf=0.19 pF", "cx=0.0099 pF"), "tips_for_measured_band")
                .tables()
                .get(0);
        assertEquals(0.155e-12, tuned.number(0, "value"), 0.0005e-12);
        assertEquals(-0.006e-12, tuned.number(1, "value"), 0.0005e-12);
    }

    /** Shell measured 9 ns: the model does not reproduce that. */
    @Test
    void fortyFourFingersWithTipsFittedToTheMeasuredBandAreSlowerThanMeasured() {
        Result result = Solve.first(Solve.example("comb_x_band.wws", "points=5"));
        assertClose(7.3e9, figure(result, "lower_edge_hz"), 2e-3);
        assertClose(8.4e9, figure(result, "upper_edge_hz"), 2e-3);
        assertClose(12.4e-9, figure(result, "matched_delay_s"), 0.015);
    }

    @Test
    void theSBandExampleEstimatesShellsTips() {
        Result result = Solve.first(Solve.example("comb_s_band.wws", "points=5"));
        assertClose(0.02150e-12, figure(result, "tip_capacitance_f"), 0.01);
        assertClose(0.00977e-12, figure(result, "mutual_tip_capacitance_f"), 0.01);
        assertClose(2.594e9, figure(result, "lower_cutoff_hz"), 2e-3);
        assertClose(3.832, result.table("permittivity").orElseThrow().number(1, "eps_eff"), 5e-3);
        assertWarns(result, "estimated from the end gap");
    }

    @Test
    void unusualBandsAreNamed() {
        assertWarns(Solve.first(Solve.example("comb.wws", "cf=0", "cx=0")), "the band is the single frequency");
        Result backward = Solve.first(Solve.example("comb.wws", "cf=0.01 pF", "cx=0.05 pF"));
        assertWarns(backward, "backward");
        assertEquals(-1, backward.tables().get(0).number(9, "direction"));
        assertTrue(backward.tables().get(0).number(9, "group_delay_per_finger_s") > 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pitch=40 mil|must exceed the width of a finger",
                "h=220 mil|planeSpacing is 5.588 mm, but must exceed",
                "cx=-0.05 pF|must be at least -38.75 fF"
            })
    void impossibleCombsAreRefused(String setting, String message) {
        String complaint = assertThrows(DesignException.class, () -> Solve.example("comb.wws", setting))
                .getMessage();
        assertTrue(complaint.contains("comb.wws:") && complaint.contains(message), complaint);
    }

    @Test
    void aCombInACircuitIsTheCombOnItsOwn() {
        Values values = Solve.design("""
                <dielectric name="ruby" library="ruby"/>
                <termination name="feed" kind="parallel" resistance="350" inductance="45 nH"/>
                <structure xsi:type="wave:Comb" name="comb" fingers="5" fingerWidth="40 mil" pitch="80 mil"
                    height="40 mil" planeSpacing="220 mil" length="196 mil" filling="ruby"
                    tipCapacitance="0.1 pF" mutualTipCapacitance="-0.005 pF">
                  <port name="in" termination="feed"/><port name="out" termination="feed"/>
                </structure>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="1" termination="feed"/><port name="out" node="2" termination="feed"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="comb"/>
                </structure>
                <analysis name="alone" structure="comb"><sweep values="8.4 GHz"/></analysis>
                <analysis name="inside" structure="circuit"><sweep values="8.4 GHz"/></analysis>
                """);
        Table alone = Solve.first(values).tables().get(0);
        Table inside = Solve.named(values, "inside").tables().get(0);
        for (String column : List.of("s11_db", "s21_deg", "group_delay_s")) {
            assertClose(alone.number(0, column), inside.number(0, column), 1e-6);
        }
    }

    @Test
    void templatesSolveAndTheirDimensionsAreThoseDrawn() {
        Presenter presenter = new CombPresenter();
        assertEquals(2, presenter.templates().size());
        for (URL file : presenter.templates()) {
            Values values = Values.of(DesignFiles.read(file));
            Result result = Solve.first(values);
            assertTrue(figure(result, "lower_edge_hz") < figure(result, "upper_edge_hz"));
            for (Drawing drawing :
                    presenter.draw(values.design().getStructures().get(0), values)) {
                for (DimensionLine line : drawing.dimensions()) {
                    double drawn = Math.hypot(
                            line.to().x() - line.from().x(),
                            line.to().y() - line.from().y());
                    assertClose(line.binding().orElseThrow().value(), drawn, 1e-12);
                }
            }
        }
    }
}
