package org.wavewright.solver.crosssection.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.crosssection.Sections.assertRelative;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

/** High contrast, heavy loss, and frequencies at which the model is at its limits. */
class HardCasesTest {
    /** The values are from a spectral method, to the digits given. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "tight"})
    void buriedLayersOfHighPermittivityLieWithinTheEstimate(String analysis) {
        Result result = Solve.named(Solve.regression("buried_layer.wws"), analysis);
        double allowed = result.errorEstimate().relative().orElseThrow();

        assertEquals(2.2810, figure(result, "eps_eff"), 2.2810 * allowed + 0.00005);
        assertEquals(75.434, figure(result, "impedance_ohm"), 75.434 * allowed + 0.0005);
        assertEquals(List.of(), result.warnings());
    }

    /** A thin strip midway between planes sees the mean of the two complex permittivities; 100.433 ohm in vacuum. */
    @ParameterizedTest
    @CsvSource({"4, 0.5, 4, 0.5", "11.9, 20, 1, 0", "2, 0.09, 9, 0.5", "4, 1e-12, 1, 0"})
    void heavyLossIsExactInTheAnalysisAndTheBlock(double lower, double lowerLoss, double upper, double upperLoss) {
        var design = Solve.design("""
                <dielectric name="lower" permittivity="%s" lossTangent="%s"/>
                <dielectric name="upper" permittivity="%s" lossTangent="%s"/>
                <structure xsi:type="wave:CrossSection" name="x" covered="true">
                  <layer name="l" thickness="1 mm" dielectric="lower"/>
                  <layer name="u" thickness="1 mm" dielectric="upper"/>
                  <strip name="s" width="1 mm" on="l"/>
                </structure>
                <structure xsi:type="wave:Circuit" name="c">
                  <port name="a" node="1"/><port name="b" node="2"/>
                  <part xsi:type="wave:StructureBlock" name="B" nodes="1 2" structure="x" length="20 mm"/>
                </structure>
                <analysis name="line" structure="x" tolerance="0.001 %%"><sweep values="1 GHz"/></analysis>
                <analysis name="block" structure="c"><sweep values="1 GHz"/></analysis>
                """.formatted(lower, lowerLoss, upper, upperLoss));
        Complex index = new Complex(lower + upper, -lower * lowerLoss - upper * upperLoss)
                .divide(2)
                .sqrt();
        Complex impedance = index.reciprocal().multiply(67.712 * Math.sqrt(2.2));
        Complex gamma = index.multiply(new Complex(0, 2 * Math.PI * 1e9 / SPEED_OF_LIGHT));
        Complex angle = gamma.multiply(0.02);
        Complex mismatch = impedance.divide(100).add(impedance.reciprocal().multiply(25));

        Result line = Solve.named(design, "line");
        Table loss = line.table("attenuation").orElseThrow();
        assertRelative(Math.pow(index.getReal(), 2), figure(line, "eps_eff"), 1e-5);
        assertRelative(impedance.getReal(), figure(line, "impedance_ohm"), 2e-5);
        assertRelative(DECIBELS_PER_NEPER * gamma.getReal(), loss.number(0, "attenuation_db_per_m"), 1e-4);
        assertRelative(gamma.getImaginary(), loss.number(0, "phase_rad_per_m"), 1e-5);
        assertRelative(impedance.getImaginary(), loss.number(0, "impedance_imaginary_ohm"), 1e-4);
        Complex through = network(Solve.named(design, "block")).s(0, 1, 0);
        assertEquals(
                0,
                through.multiply(angle.cosh().add(angle.sinh().multiply(mismatch)))
                        .subtract(1)
                        .abs(),
                1e-3);
    }

    /** The exact eigenvalues of L (C - j G / ω) come from the quadratic formula. */
    @ParameterizedTest
    @CsvSource({"0.002, false", "0.6, true"})
    void lossThatCouplesUnequalLinesGoesIntoTheEstimate(double lossTangent, boolean warns) {
        Result result = Solve.first(Solve.design("""
                <dielectric name="lossy" permittivity="4" lossTangent="%s"/>
                <dielectric name="clean" permittivity="6"/>
                <structure xsi:type="wave:CrossSection" name="x">
                  <layer name="l" thickness="0.5 mm" dielectric="clean"/>
                  <layer name="u" thickness="0.5 mm" dielectric="lossy"/>
                  <strip name="a" width="1 mm" on="l"/>
                  <strip name="b" width="0.3 mm" on="u" centre="0.9 mm"/>
                </structure>
                <analysis name="line" structure="x" tolerance="0.01 %%"/>
                """.formatted(lossTangent)));
        Table matrices = result.table("matrices").orElseThrow();
        Complex[] c = new Complex[4];
        double[] l = new double[4];
        for (int i = 0; i < 4; i++) {
            double loss = matrices.number(i, "conductance_1ghz_s_per_m") / (2 * Math.PI * 1e9);
            c[i] = new Complex(matrices.number(i, "capacitance_f_per_m"), -loss);
            l[i] = matrices.number(i, "inductance_h_per_m") * SPEED_OF_LIGHT * SPEED_OF_LIGHT;
        }
        Complex mean = c[0].multiply(l[0])
                .add(c[1].multiply(2 * l[1]))
                .add(c[3].multiply(l[3]))
                .divide(2);
        Complex determinant = c[0].multiply(c[3]).subtract(c[1].multiply(c[2])).multiply(l[0] * l[3] - l[1] * l[2]);
        Complex spread = mean.multiply(mean).subtract(determinant).sqrt();
        double one = Math.pow(mean.add(spread).sqrt().getReal(), 2);
        double other = Math.pow(mean.subtract(spread).sqrt().getReal(), 2);
        double first = result.tables().get(0).number(0, "eps_eff");
        double second = result.tables().get(0).number(1, "eps_eff");
        double allowed = result.errorEstimate().relative().orElseThrow();

        assertRelative(Math.max(one, other), Math.max(first, second), allowed);
        assertRelative(Math.min(one, other), Math.min(first, second), allowed);
        assertEquals(warns, mentions(result, "couples the modes"));
    }

    /** Half a metre of copper 0.1 mm by 17 µm has 5.07 ohm. Light in its substrate would take 3.5 ns. */
    @Test
    void aLineTendsToItsResistanceAtDirectCurrent() {
        Result result = Solve.first(Solve.regression("dc_loss.wws"));
        Network network = network(result);
        double ohms = 0.5 / (5.8e7 * 0.1e-3 * 17e-6);
        double delay = -network.s(1, 1, 0).getArgument() / (2 * Math.PI * 1e4);

        assertEquals(100 / (100 + ohms), network.s(0, 1, 0).abs(), 1e-6);
        assertTrue(delay > 2.5e-9 && delay < 4e-9, "delay " + delay);
        assertTrue(mentions(result, "three skin depths"));
    }

    /** Full-wave finite differences give 7.755 at 30 GHz, 18.5 % above the static 6.545. */
    @Test
    void aBlockOfMicrostripWarnsOfItsDispersion() {
        Result result = Solve.first(Solve.regression("alumina_line.wws"));

        assertTrue(
                result.warnings().toString().matches(".*at 30 GHz .* roughly 1[89] % above.*"),
                result.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "9.8, 1, 1, 10 GHz, true",
        "9.8, 1, 1, 50 MHz, false",
        "9.8, 9.8, 9.8, 10 GHz, false",
        "3.725, 3.713, 3.713, 10 GHz, false",
        "9.8, 300, 1, 10 GHz, true",
        "9.8, 300, 1, 50 MHz, false"
    })
    void anAnalysisWarnsOfDispersionOnlyWhereItMatters(
            double substrate, double film, double above, String frequency, boolean warns) {
        Result result = Solve.first(Solve.design("""
                <dielectric name="substrate" permittivity="%s"/>
                <dielectric name="film" permittivity="%s"/>
                <dielectric name="above" permittivity="%s"/>
                <structure xsi:type="wave:CrossSection" name="x" covered="true">
                  <layer name="l" thickness="0.635 mm" dielectric="substrate"/>
                  <layer name="f" thickness="100 nm" dielectric="film"/>
                  <layer name="u" thickness="1 mm" dielectric="above"/>
                  <strip name="s" width="0.6 mm" on="f"/>
                </structure>
                <analysis name="line" structure="x"><sweep values="%s"/></analysis>
                """.formatted(substrate, film, above, frequency)));

        assertEquals(warns, mentions(result, "dispersion"), result.warnings().toString());
    }

    @Test
    void omissionsAreTrueOfTheInput() {
        Result microstrip = Solve.first(Solve.example("coupled_microstrip.wws"));
        Result stripline = Solve.first(Solve.example("coupled_stripline.wws"));

        assertTrue(microstrip.omissions().get(0).startsWith("dispersion, which matters above"));
        assertEquals(List.of(), microstrip.warnings());
        assertFalse(stripline.omissions().toString().matches(".*(dispersion|radiation|conductor loss).*"));
    }

    private static boolean mentions(Result result, String phrase) {
        return result.warnings().stream().anyMatch(warning -> warning.contains(phrase));
    }

    private static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }

    private static Network network(Result result) {
        return result.networks().values().iterator().next();
    }
}
