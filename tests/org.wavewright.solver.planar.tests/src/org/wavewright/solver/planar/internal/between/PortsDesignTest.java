package org.wavewright.solver.planar.internal.between;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

class PortsDesignTest {
    private static final String STUB = """
            <dielectric name="d" permittivity="4"/>
            <termination name="high" resistance="75"/>
            <structure xsi:type="wave:PlanarLayout" name="stub">
              <port xsi:type="wave:LayoutPort" name="in" termination="high"/>
              <port xsi:type="wave:LayoutPort" name="out" x="6 mm"/>
              <layer name="core" thickness="0.5 mm" dielectric="d"/>
              <pattern name="top" on="core">
                <figure xsi:type="wave:Rectangle" name="line" anchor="left" width="6 mm" height="1 mm"/>
                <figure xsi:type="wave:Rectangle" name="arm" x="2 mm" width="1 mm" height="4 mm"/>
              </pattern>
            </structure>
            """;

    private static Network network(Result result) {
        return result.networks().values().iterator().next();
    }

    @Test
    void aLayoutIsTheSameAsABlockFromZeroHertzUp() {
        Values values = Solve.design(STUB + """
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="a" node="1" termination="high"/>
                  <port name="b" node="2"/>
                  <part xsi:type="wave:StructureBlock" name="B" nodes="1 2" structure="stub"/>
                </structure>
                <analysis name="alone" structure="stub"><sweep from="0 GHz" to="4 GHz" points="3"/></analysis>
                <analysis name="wired" structure="circuit"><sweep from="0 GHz" to="4 GHz" points="3"/></analysis>
                """);

        Network alone = network(Solve.named(values, "alone"));
        Network wired = network(Solve.named(values, "wired"));

        assertEquals(-0.2, alone.s(0, 0, 0).getReal(), 1e-4);
        for (int k = 0; k < 12; k++) {
            assertEquals(
                    0,
                    alone.s(k / 4, k / 2 % 2, k % 2)
                            .subtract(wired.s(k / 4, k / 2 % 2, k % 2))
                            .abs(),
                    1e-4);
        }
    }

    @Test
    void theLowPassExampleHasItsColumnsAndItsZero() {
        Result result =
                Solve.first(Solve.example("microstrip_low_pass.wws", "f_start=6.9 GHz", "f_stop=7.16 GHz", "points=3"));
        Table first = result.tables().get(0);
        Network s = network(result);

        assertEquals(7.03e9, first.number(1, "frequency_hz"), 1);
        assertEquals(s.real(1, 1, 0), first.number(1, "s2_1_re"));
        assertTrue(
                s.s(1, 1, 0).abs() < Math.min(s.s(0, 1, 0).abs(), s.s(2, 1, 0).abs()));
    }

    @Test
    void theCurrentIsPlottedEvenBeyondTheSweep() {
        Result result = Solve.first(Solve.design(STUB + """
                <analysis name="a" structure="stub">
                  <sweep values="1 GHz"/>
                  <settings xsi:type="wave:PlanarSettings" currentFrequency="3 GHz"/>
                </analysis>
                """));

        assertTrue(result.plots().stream().anyMatch(plot -> plot.title().startsWith("Current at 3 GHz")));
    }

    /** Measured: −6.3 dB at 1.989 GHz, with connectors; and on a plain line 3.326 at 1 GHz, with 2.75 dB/m. */
    @Test
    void theSteppedLineIsNearItsMeasurement() {
        Result result =
                Solve.first(Solve.example("microstrip_stepped.wws", "f_start=1 GHz", "f_stop=1.989 GHz", "points=2"));
        Table feeds = result.table("feeds").orElseThrow();

        assertEquals(-6.3, 20 * Math.log10(network(result).s(1, 1, 0).abs()), 0.3);
        assertEquals(3.326, feeds.number(0, "eps_eff"), 0.02 * 3.326);
        assertEquals(2.75, feeds.number(0, "loss_db_per_m"), 0.1 * 2.75);
    }

    /**
     * The cascade of lines in scikit-rf's documentation has −7.7 dB at 6.066 GHz. It has no steps, and its two connectors each
     * reflect about a tenth of the wave, which is worth up to 1 dB against a line that reflects over half.
     */
    @Test
    void theSteppedLineHasTheSecondMinimumOfACascade() {
        Result result = Solve.first(Solve.example("microstrip_stepped.wws", "f_start=6.066 GHz", "points=1"));

        assertEquals(-7.7, 20 * Math.log10(network(result).s(0, 1, 0).abs()), 1);
    }

    /** At DC a strip of 50 mm by 0.2 mm by 18 µm has the resistance l/σwt, on an outer and on an inner layer. */
    @Test
    void aLayoutOnABoardHasTheResistanceOfItsFoil() {
        for (String layer : List.of("L1", "L2")) {
            Result result = Solve.first(Solve.design("""
                    <dielectric name="laminate" permittivity="4"/>
                    <conductor name="foil" conductivity="50 MS/m"/>
                    <stackup name="board">
                      <layer xsi:type="wave:CopperLayer" name="L3" thickness="18 um" role="plane"/>
                      <layer name="core" thickness="0.2 mm" dielectric="laminate"/>
                      <layer xsi:type="wave:CopperLayer" name="L2" thickness="18 um" metal="foil"/>
                      <layer name="prepreg" thickness="0.1 mm" dielectric="laminate"/>
                      <layer xsi:type="wave:CopperLayer" name="L1" thickness="18 um" metal="foil"/>
                    </stackup>
                    <structure xsi:type="wave:PlanarLayout" name="trace" stackup="board">
                      <port xsi:type="wave:LayoutPort" name="in"/>
                      <port xsi:type="wave:LayoutPort" name="out" x="50 mm"/>
                      <pattern name="copper" on="%s">
                        <figure xsi:type="wave:Rectangle" name="line" anchor="left" width="50 mm" height="0.2 mm"/>
                      </pattern>
                    </structure>
                    <analysis name="a" structure="trace"><sweep values="0 Hz"/></analysis>
                    """.formatted(layer)));
            double ohms = 50e-3 / (50e6 * 0.2e-3 * 18e-6);

            assertEquals(ohms, 100 / network(result).real(0, 1, 0) - 100, 0.05 * ohms, layer);
            assertTrue(result.omissions().contains("the thickness of the metal, except in its loss"));
        }
    }

    @Test
    void aCombInItsHousingLosesNothing() {
        Result result = Solve.first(Solve.design("""
                <dielectric name="ruby" permittivity="9.4"/>
                <structure xsi:type="wave:Comb" name="comb" fingers="3" fingerWidth="1 mm" pitch="2 mm" height="1 mm"
                    planeSpacing="2 mm" length="6 mm" filling="ruby" endGap="0.3 mm"/>
                <analysis name="match" structure="comb" method="full-wave" tolerance="20 %"><sweep values="5 GHz"/></analysis>
                """));
        Network s = network(result);

        assertEquals(1, Math.hypot(s.s(0, 0, 0).abs(), s.s(0, 1, 0).abs()), 1e-6);
        assertEquals(List.of(), result.warnings());
        assertEquals(0, s.s(0, 0, 0).subtract(s.s(0, 1, 1)).abs(), 1e-3);
    }

    @Test
    void aMissingSweepAndATooTightToleranceAreNamed() {
        String tight = "<analysis name='a' structure='stub' tolerance='1e-6'><sweep values='1 GHz'/></analysis>";

        assertTrue(refusal("<analysis name='a' structure='stub'/>").contains("need a sweep"));
        assertTrue(refusal(tight).contains("at least 0.02 %"));
    }

    private static String refusal(String analysis) {
        return String.valueOf(assertThrows(DesignException.class, () -> Solve.first(Solve.design(STUB + analysis)))
                .getMessage());
    }
}
