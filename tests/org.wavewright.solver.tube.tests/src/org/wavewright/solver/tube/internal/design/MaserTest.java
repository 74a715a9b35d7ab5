package org.wavewright.solver.tube.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class MaserTest {
    /** Conductors that do not couple carry a wave at the speed of light: 20 mm for each pitch of 2 mm. */
    private static final double DELAY = 10 * 0.4 / SPEED_OF_LIGHT;

    private static final double ELECTRONIC_GAIN = 27.2875 * 3e9 * DELAY * 0.5 * 3 * 0.02;

    @Test
    void aLorentzianLineNarrowsAsItsGainRises() {
        Result result = Solve.first(maser("extraLoss='4 dB'", 3));

        assertEquals(ELECTRONIC_GAIN - 4, figure(result, "design_gain_db"), 1e-4);
        assertEquals(10e6 * Math.sqrt(3.0103 / (ELECTRONIC_GAIN - 3.0103)), figure(result, "bandwidth_hz"), 100);
        assertEquals(DELAY, figure(result, "centre_delay_s"), 1e-14);
    }

    @Test
    void soDoesAGaussianOne() {
        Result result = Solve.first(maser("lineShape='gaussian'", 3));

        assertEquals(
                10e6 * Math.sqrt(Math.log(ELECTRONIC_GAIN / (ELECTRONIC_GAIN - 3.0103)) / Math.log(2)),
                figure(result, "bandwidth_hz"),
                100);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("has no loss")));
    }

    @Test
    void withoutThePumpTheCrystalAbsorbs() {
        Result result = Solve.first(maser("", -1));

        assertEquals(-ELECTRONIC_GAIN / 3, figure(result, "design_gain_db"), 1e-4);
        assertTrue(result.figure("bandwidth_hz").isEmpty());
    }

    /** The comb's own table is solved at each phase, with no interpolation. */
    @Test
    void theExampleHasTheDelayOfItsComb() {
        Table comb =
                Solve.first(Solve.example("comb.wws", "t=0.2 mil")).tables().get(0);
        double frequency = comb.number(6, "frequency_hz");
        double delay = 44 * comb.number(6, "group_delay_per_finger_s");

        Result result = Solve.first(Solve.example("maser_comb.wws", "f0=" + frequency + " Hz"));

        double unloaded = result.tables().get(0).number(10, "unloaded_q");
        double expected = 27.2875 * frequency * delay * (0.25 * 2.8 * 0.012 - 1 / unloaded);
        double allowed = DECIBELS_PER_NEPER
                * Math.log1p(result.errorEstimate().relative().orElseThrow());
        assertEquals(expected, figure(result, "design_gain_db"), allowed);
        assertTrue(allowed < 0.5 && unloaded > 300 && unloaded < 5000, allowed + " dB, Q0 = " + unloaded);
    }

    private static Values maser(String attributes, double inversion) {
        return Solve.design("""
                <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm">
                  <section name="all" length="20 mm" inPhaseImpedance="50" antiphaseImpedance="50"/>
                </structure>
                <structure xsi:type="wave:Maser" name="maser" circuit="line" length="0.4 m" frequency="3 GHz" lineWidth="10 MHz"
                    absorption="0.02" fillingFactor="0.5" inversion="%s" %s/>
                <analysis name="gain" structure="maser"/>
                """.formatted(inversion, attributes));
    }

    private static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }
}
