package org.wavewright.solver.delayline.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.MU_0;

import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.testing.Solve;

class SectionLossTest {
    private static final String LINE = """
            <parameter name="tand" value="0"/><parameter name="t" value="0.05 mm"/><parameter name="recess" value="0 mm"/>
            <dielectric name="ptfe" permittivity="2.2" lossTangent="tand"/>
            <conductor name="metal" conductivity="5e7"/>
            <structure xsi:type="wave:DelayLine" name="line" pitch="1.4 mm">
              <section name="all" length="20 mm" crossSection="row"/>
            </structure>
            <structure xsi:type="wave:CrossSection" name="row" covered="true" %s>
              <layer name="filling" thickness="1 mm + 2 * recess" dielectric="ptfe"/>
              <strip name="strip" width="1 mm - 2 * recess" thickness="t - 2 * recess" elevation="0.4 mm + 2 * recess"/>
            </structure>
            <analysis name="waves" structure="line"><sweep from="0.5 GHz" to="4.1 GHz" points="4"/></analysis>
            """;

    /** In one dielectric, Q is 1/tan δ, so each conductor takes ωτ tan δ/2 nepers. */
    @Test
    void aLossyFillingTakesItsShareOfTheStoredEnergy() {
        Table table = solve("", "tand=1e-3").tables().get(0);

        for (int row = 0; row < table.rowCount(); row++) {
            double expected =
                    DECIBELS_PER_NEPER * Math.PI * table.number(row, "frequency_hz") * delay(table, row) * 1e-3;
            assertEquals(expected, table.number(row, "attenuation_db"), 1e-4 * expected);
        }
    }

    /** The internal reactance equals the resistance, and a quarter of the conductivity doubles both. */
    @Test
    void theMetalAddsAsMuchPhaseAsAttenuation() {
        Table good = solve("metal='metal'").tables().get(0);
        Table poor = Solve.first(Solve.design(LINE.replace("5e7", "1.25e7").formatted("metal='metal'")))
                .tables()
                .get(0);

        for (int row = 0; row < good.rowCount(); row++) {
            double nepers = good.number(row, "attenuation_db") / DECIBELS_PER_NEPER;
            assertEquals(2 * nepers, poor.number(row, "attenuation_db") / DECIBELS_PER_NEPER, 0.02 * nepers);
            assertEquals(
                    nepers,
                    Math.toRadians(poor.number(row, "phase_deg") - good.number(row, "phase_deg")),
                    0.02 * nepers);
        }
    }

    /** Wheeler's rule on whole lines: at low frequency R is the rise of the antiphase inductance as all metal recedes. */
    @Test
    void theMetalsLossIsThatOfRecedingItsWalls() {
        double recess = 2e-6;
        double rise = (inductance(solve("", "recess=2 um")) - inductance(solve("", "recess=-2 um"))) / (2 * recess);
        double resistance = rise * Math.sqrt(Math.PI * 0.05e9 / (MU_0 * 5e7));

        Result lossy =
                Solve.first(Solve.design(LINE.replace("0.5 GHz", "0.05 GHz").formatted("metal='metal'")));

        double expected = DECIBELS_PER_NEPER
                * resistance
                / (2 * lossy.figure("low_frequency_impedance_ohm").orElseThrow().value());
        assertEquals(expected, lossy.tables().get(0).number(0, "attenuation_db"), 0.03 * expected);
    }

    @Test
    void saysThatMetalOfNoThicknessHasNoLoss() {
        Result result = solve("metal='metal'", "t=0 mm");

        assertEquals(0, result.tables().get(0).number(0, "attenuation_db"));
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("no thickness")));
    }

    private static double inductance(Result result) {
        return result.figure("low_frequency_impedance_ohm").orElseThrow().value()
                * result.figure("low_frequency_delay_s").orElseThrow().value();
    }

    private static double delay(Table table, int row) {
        return table.number(row, "total_group_delay_s") / 20;
    }

    private static Result solve(String attributes, String... settings) {
        return Solve.first(Solve.design(LINE.formatted(attributes), settings));
    }
}
