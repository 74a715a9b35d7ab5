package org.wavewright.solver.planar.internal.slowwave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.measure.Probe;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Result;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class FullWaveSolverTest {
    private static final String LONG_MEANDER = """
            <dielectric name="board" permittivity="4"/>
            <structure xsi:type="wave:MeanderLine" name="line" substrate="board" stripWidth="0.4 mm" gap="0.6 mm"
                stripLength="150 mm" substrateHeight="0.5 mm" topHeight="1.5 mm" top="conducting"/>
            """;

    private static final String COMB = """
            <dielectric name="ruby" permittivity="9.8" lossTangent="0.001"/>
            <structure xsi:type="wave:Comb" name="comb" fingerWidth="1 mm" pitch="2 mm" height="1 mm" planeSpacing="4 mm"
                length="5 mm" endGap="0.3 mm" filling="ruby" %s/>
            <analysis name="waves" structure="comb" method="full-wave" %s>%s</analysis>
            """;

    private static final String ONE_PHASE = "<sweep values=\"60 deg\"/>";

    static double read(Result result, String probe) {
        return Probe.parse(probe)
                .read(result.tables(), result.figures())
                .orElseThrow()
                .value();
    }

    @Test
    void meanderExampleIsNearerToCourtneyThanTheQuasiTemModel() {
        Result result = Solve.first(Solve.example("meander_full_wave.wws"));

        assertEquals(
                List.of("branch", "phase_deg", "frequency_hz", "vp_over_c", "vg_over_c"),
                result.tables().get(0).columnNames().subList(0, 5));
        assertEquals(34, result.tables().get(0).rowCount());
        assertEquals(0.018, read(result, "courtney_deviation_rms") / 100, 0.0005);
        assertTrue(result.plots().stream().anyMatch(plot -> plot instanceof PhasorPlot));
    }

    @Test
    void combExampleHasTheReferenceDelay() {
        Result result = Solve.first(Solve.example("comb_full_wave.wws"));

        assertEquals(19, result.tables().get(0).rowCount());
        assertEquals(9.5e-9, 44 * CombDelay.at(result, 7.85e9), 0.05e-9);
        assertEquals(8.298e9, read(result, "frequency_hz[phase_deg=180]"), 2e-3 * 8.298e9);
    }

    /** Strips of 150 pitches have links that matter by under 1 %, so the two methods must agree on the beam's field. */
    @Test
    void longMeanderHasTheQuasiTemInteractionImpedances() {
        Values values = Solve.design(LONG_MEANDER);
        Structure line = values.design().getStructures().get(0);
        Dispersion.Request request = Dispersion.Request.ofBranches(new double[] {1.2}, 1)
                .withBeam(BeamSection.sheet(0.03, 0.9e-3, 0.04, 0.2e-3), List.of(0, -1, -2));

        Dispersion.Point[] points = Stream.of("galerkin", "full-wave")
                .map(method ->
                        Products.dispersion(line, method, values).solve(request, 2e-3, new NullProgressMonitor()))
                .map(dispersion -> dispersion.branches().get(0).points().get(0))
                .toArray(Dispersion.Point[]::new);

        assertEquals(1, points[1].frequency() / points[0].frequency(), 0.005);
        assertEquals(1, points[1].groupVelocity() / points[0].groupVelocity(), 0.005);
        for (int order : request.harmonics()) {
            double ratio = points[1].interactionImpedance(order).orElseThrow()
                    / points[0].interactionImpedance(order).orElseThrow();
            assertEquals(1, ratio, 0.02, "harmonic " + order);
        }
    }

    @Test
    void fillingThatHoldsAllTheFieldSetsTheQuality() {
        Result result = Solve.first(Solve.design(COMB.formatted("", "", ONE_PHASE)));

        assertEquals(1000, read(result, "unloaded_q[phase_deg=60]"), 2);
    }

    @Test
    void givenTipsAndThickFingersAreWarnedOf() {
        Result result = Solve.first(
                Solve.design(COMB.formatted("tipCapacitance=\"1 pF\" thickness=\"0.2 mm\"", "", ONE_PHASE)));

        assertTrue(result.warnings().get(0).contains("ignores their given capacitances"));
        assertTrue(result.warnings().get(1).startsWith("metal that is 200 µm thick"));
    }

    @Test
    void badInputIsNamed() {
        assertRefused("from 0 to 180 deg, but is 190", "", "<sweep values=\"190 deg\"/>");
        assertRefused("swept over the phase", "", "<sweep from=\"1 GHz\" to=\"2 GHz\" points=\"3\"/>");
        assertRefused("needs a beamHeight", "", "<settings xsi:type=\"wave:PlanarSettings\" harmonic=\"-1\"/>");
        assertRefused("at least 0.02 %", "tolerance=\"1e-6\"", ONE_PHASE);
        assertRefused(
                "between the floor and the top",
                "",
                "<settings xsi:type=\"wave:PlanarSettings\" beamHeight=\"5 mm\"/>");
        assertRefused(
                "between the side walls",
                "",
                "<settings xsi:type=\"wave:PlanarSettings\" beamHeight=\"2 mm\" beamWidth=\"6 mm\"/>");
    }

    private static void assertRefused(String expected, String attributes, String children) {
        var refusal = assertThrows(
                DesignException.class, () -> Solve.first(Solve.design(COMB.formatted("", attributes, children))));
        assertTrue(refusal.getMessage().contains(expected), refusal.getMessage());
    }
}
