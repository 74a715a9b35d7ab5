package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.guide.FinType;
import org.wavewright.testing.Solve;

/** A length of fin line in a circuit. */
class FinLineBlockTest {
    /** 100 mm of the unilateral example between resistances equal to its impedance at 33 GHz. */
    private static Result inCircuit(String metal, String frequency) {
        return Solve.first(Solve.design("""
                <dielectric name="duroid" permittivity="2.22"/>
                <conductor name="copper" library="copper"/>
                <termination name="match" resistance="224.22"/>
                <structure xsi:type="wave:FinLine" name="line" housing="WR28" slot="0.5 mm" %s
                    substrate="duroid" substrateThickness="0.254 mm"/>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="1" termination="match"/>
                  <port name="out" node="2" termination="match"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="line" length="100 mm"/>
                </structure>
                <analysis name="response" structure="circuit"><sweep values="%s"/></analysis>
                """.formatted(metal, frequency)));
    }

    @Test
    void aMatchedLineHasThePhaseAndTheDelayOfItsDispersion() {
        Table response = inCircuit("", "33 GHz").tables().get(0);
        double degrees = -360 * 0.1 * 33e9 * Math.sqrt(1.08708) / SPEED_OF_LIGHT;
        assertTrue(response.number(0, "s11_db") < -80);
        assertEquals(Math.IEEEremainder(degrees, 360), response.number(0, "s21_deg"), 0.1);
        var guide = Sections.solve(Sections.example(FinType.UNILATERAL), 34e9, 1);
        double change = Sections.dominant(guide, 33.01e9).wavenumber()
                - Sections.dominant(guide, 32.99e9).wavenumber();
        assertClose(0.1 * change / (2 * Math.PI * 0.02e9), response.number(0, "group_delay_s"), 1e-4);
    }

    @Test
    void itLosesWhatItsAttenuationSays() {
        double perMetre = Solve.first(Solve.example("fin_line_unilateral.wws", "tan_delta=0"))
                .figure("centre_attenuation_db_per_m")
                .orElseThrow()
                .value();
        assertClose(
                -0.1 * perMetre,
                inCircuit("metal='copper'", "33 GHz").tables().get(0).number(0, "s21_db"),
                1e-3);
    }

    @Test
    void belowCutoffItReflectsEverythingAndSaysWhy() {
        Result result = inCircuit("", "10 GHz");
        assertEquals(0, result.tables().get(0).number(0, "s11_db"), 1e-9);
        assertTrue(result.tables().get(0).number(0, "s21_db") < -100);
        assertTrue(result.warnings().toString().contains("below cutoff up to 12.916 GHz"));
    }

    /** Far below cutoff an empty guide is an inductance, Z = (2b/a) jωμ0/γ with γ = π/a (Pozar, section 3.3). */
    @Test
    void farBelowCutoffAnEmptyGuideIsItsInductance() {
        double a = 22.86e-3;
        double b = 10.16e-3;
        for (double frequency : new double[] {1e-3, 1, 1e3, 1e6, 3e6}) {
            Table response = response(
                    "xsi:type='wave:RidgedGuide' housing='WR90' slot='10.16 mm' ridgeWidth='5 mm'",
                    "values='" + frequency + " Hz'");
            double reactance = 4 * b * frequency * PhysicalConstants.MU_0;
            double through = 2 * reactance / 50 / Math.sinh(Math.PI * 0.01 / a);
            assertEquals(20 * Math.log10(through), response.number(0, "s21_db"), 1e-3, frequency + " Hz");
        }
    }

    @Test
    void aSweepMayStartAtZeroWhereEveryGuideIsAShort() {
        String fins =
                "xsi:type='wave:FinLine' housing='WR28' slot='0.5 mm' substrate='sheet' substrateThickness='0.254 mm'";
        for (String guide : List.of(
                "xsi:type='wave:RidgedGuide' housing='WR90' slot='2 mm' ridgeWidth='5 mm'",
                "xsi:type='wave:RidgedGuide' housing='WR90' slot='0.01 mm' ridgeWidth='20 mm' metal='copper'",
                fins,
                fins + " arrangement='insulated' metal='copper'",
                fins + " arrangement='bilateral' metal='copper'")) {
            Table response = response(guide, "from='0 Hz' to='10 GHz' points='3'");
            assertEquals(0, response.number(0, "s11_db"), 1e-4, guide);
            assertTrue(response.number(0, "s21_db") < -100, guide);
        }
    }

    /** 10 mm of a guide between 50 Ω. */
    private static Table response(String guide, String sweep) {
        return Solve.first(Solve.design("""
                <dielectric name="sheet" permittivity="2.22" lossTangent="0.001"/>
                <conductor name="copper" library="copper"/>
                <termination name="load" resistance="50"/>
                <structure name="line" %s/>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="1" termination="load"/>
                  <port name="out" node="2" termination="load"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="line" length="10 mm"/>
                </structure>
                <analysis name="response" structure="circuit"><sweep %s/></analysis>
                """.formatted(guide, sweep))).tables().get(0);
    }
}
