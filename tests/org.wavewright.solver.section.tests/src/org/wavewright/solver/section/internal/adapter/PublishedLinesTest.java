package org.wavewright.solver.section.internal.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.numerics.PhysicalConstants;

class PublishedLinesTest {
    /** By finite differences; the formula of Kirschning and Jansen is within 0.33 % of them. */
    @Test
    void aluminaMicrostripDisperses() {
        assertColumn(Cases.aluminaMicrostrip(), "eps_eff", 1e-3, 6.877, 7.335, 7.755);
    }

    /** A test of the program MMTL. */
    @Test
    void trapezoidPairHasTheImpedancesOfMmtl() {
        Result pair = Cases.trapezoidPair();
        assertColumn(pair, "impedance_ohm", 5e-3, 59.85, 55.98);
        assertEquals("odd", Cases.table(pair).text(1, "mode"));
    }

    @Test
    void coaxWithTwoDielectricsHasItsClosedForm() {
        assertColumn(Cases.twoDielectricCoax(), "impedance_ohm", 2e-4, 47.420);
    }

    /** Olyslager and others (1993), as digitised by OpenParEM to 1 % in β. */
    @Test
    void thickPairInBoxFollowsOlyslager() {
        double[] squares =
                DoubleStream.of(2.820, 2.950, 2.547, 2.850).map(n -> n * n).toArray();
        assertColumn(Cases.thickPairInBox(), "eps_eff", 2e-2, squares);
    }

    /** By finite differences. */
    @Test
    void antipodalFinLineWithGapAndOverlap() {
        assertColumn(Cases.antipodal("0.5 mm"), "eps_eff", 2e-3, 0.9716, 1.1664);
        assertColumn(Cases.antipodal("-0.5 mm"), "eps_eff", 2e-3, 1.6854, 1.7827);
    }

    /** From Schelkunoff's Bessel functions. */
    @Test
    void coaxHasSchelkunoffsResistanceAndInductance() {
        String[] frequencies = {"1 kHz", "100 kHz", "10 MHz", "1 GHz"};
        double[] resistances = {0.032647, 0.043637, 0.38562, 3.7995};
        double[] inductances = {304.08e-9, 294.78e-9, 246.83e-9, 241.40e-9};
        for (int i = 0; i < frequencies.length; i++) {
            Result coax = Cases.coax(frequencies[i]);
            assertColumn(coax, "resistance_ohm_per_m", 1e-2, resistances[i]);
            assertColumn(coax, "inductance_h_per_m", 3e-3, inductances[i]);
        }
    }

    @Test
    void offsetCoaxHasItsClosedForm() {
        double cosh = (0.45 * 0.45 + 1.5 * 1.5 - 0.9 * 0.9) / (2 * 0.45 * 1.5);
        double capacitance =
                2 * Math.PI * 2.1 * PhysicalConstants.EPSILON_0 / Math.log(cosh + Math.sqrt(cosh * cosh - 1));
        assertColumn(Cases.coax("1 MHz", "offset=0.9 mm"), "capacitance_f_per_m", 1e-3, capacitance);
    }

    static void assertColumn(Result result, String column, double relative, double... expected) {
        Table table = Cases.table(result);
        assertEquals(expected.length, table.rowCount());
        for (int row = 0; row < expected.length; row++) {
            assertEquals(expected[row], table.number(row, column), relative * expected[row], column + " in row " + row);
        }
    }
}
