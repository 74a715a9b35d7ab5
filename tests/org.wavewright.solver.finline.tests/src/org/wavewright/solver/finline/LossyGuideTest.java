package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

/** Loss that is not small, and any loss at cutoff, against the closed forms of rectangular guide. */
class LossyGuideTest {
    private static final double EMPTY_CUTOFF = SPEED_OF_LIGHT / (2 * A);

    private static Values guide(String attributes, double permittivity, double tangent, double hertz, String analysis) {
        return Solve.design("""
                <dielectric name="sheet" permittivity="%s" lossTangent="%s"/>
                <conductor name="copper" conductivity="5.8e7"/>
                <conductor name="graphite" conductivity="1e3"/>
                <structure xsi:type="wave:FinLine" name="line" housing="WR28" substrate="sheet" %s/>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="1"/>
                  <port name="out" node="2"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="line" length="20 mm"/>
                </structure>
                <analysis name="modes" structure="line" %s>
                  <sweep values="%s Hz"/><settings xsi:type="wave:FinLineSettings" modes="6"/>
                </analysis>
                <analysis name="block" structure="circuit"><sweep values="%5$s Hz"/></analysis>
                """.formatted(permittivity, tangent, attributes, analysis, hertz));
    }

    private static Values filled(String slot, double tangent, double hertz) {
        return guide(
                "arrangement='insulated' substrateThickness='7.112 mm' slot='" + slot + "'", 4, tangent, hertz, "");
    }

    private static Values empty(String metal, double hertz) {
        return guide("substrateThickness='0' slot='3.556 mm' metal='" + metal + "'", 1, 0, hertz, "");
    }

    private static double wavenumber(double hertz) {
        return 2 * Math.PI * hertz / SPEED_OF_LIGHT;
    }

    /** n² = εr (1 − j tan δ − (fc/f)²) for any mode of a uniformly filled guide. */
    private static Complex filledIndex(double tangent, double cutoffOverFrequency) {
        return new Complex(4 - 4 * cutoffOverFrequency * cutoffOverFrequency, -4 * tangent).sqrt();
    }

    private static double estimate(Result result) {
        return result.errorEstimate().relative().orElseThrow();
    }

    private static void assertWarns(Result result, String text) {
        assertTrue(
                result.warnings().toString().contains(text), result.warnings().toString());
    }

    @Test
    void aGuideFullOfAbsorberHasTheExactPermittivity() {
        Result result = Solve.named(Solve.regression("high_loss.wws"), "guide");
        assertEquals(0.9493, result.tables().get(0).number(0, "eps_eff"), 5e-5);
    }

    @ParameterizedTest
    @CsvSource({"3.556 mm, 0.09, 40e9", "3.556 mm, 30, 40e9", "0.5 mm, 0.5, 40e9", "0.5 mm, 1e-9, 40e9"})
    void everyModeOfAFilledGuideFollowsFromItsCutoff(String slot, double tangent, double hertz) {
        Table table = Solve.first(filled(slot, tangent, hertz)).tables().get(0);
        for (int row = 0; row < 6; row++) {
            double index =
                    filledIndex(tangent, table.number(row, "cutoff_hz") / hertz).getReal();
            assertClose(index * index, table.number(row, "eps_eff"), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 1.000001", "1e-3, 0.999999", "1e-3, 0.5", "0.5, 0.9", "0.5, 1.5"})
    void theAnalysisAndTheBlockPassThroughCutoff(double tangent, double overCutoff) {
        double hertz = overCutoff * EMPTY_CUTOFF / 2;
        Values values = filled("3.556 mm", tangent, hertz);
        Complex index = filledIndex(tangent, 1 / overCutoff);
        Table table = Solve.first(values).table("attenuation").orElseThrow();
        assertClose(index.getReal() * wavenumber(hertz), table.number(0, "beta_rad_per_m"), 1e-8);
        assertClose(-index.getImaginary() * wavenumber(hertz), table.number(0, "alpha_np_per_m"), 1e-8);

        // The chain matrix of a line of impedance (2b/a) η0/n.
        Complex angle = index.multiply(new Complex(0, wavenumber(hertz) * 0.02));
        Complex ratio = index.reciprocal().multiply(2 * B / A * ETA_0 / 50);
        Complex s21 = angle.cosh()
                .add(angle.sinh().multiply(ratio.add(ratio.reciprocal())).divide(2))
                .reciprocal();
        Table block = Solve.named(values, "block").tables().get(0);
        assertEquals(20 * Math.log10(s21.abs()), block.number(0, "s21_db"), 1e-5);
        assertEquals(Math.toDegrees(s21.getArgument()), block.number(0, "s21_deg"), 1e-4);
    }

    /** A centred slab s thick has k tan(k s/2) = h cot(h (a − s)/2), with k and h the wavenumbers across slab and air. */
    @ParameterizedTest
    @ValueSource(strings = {"insulated", "bilateral"})
    void aLossySlabResonatesTransversely(String arrangement) {
        String slab = "arrangement='" + arrangement + "' substrateThickness='1 mm' slot='3.556 mm'";
        Table table =
                Solve.first(guide(slab, 10, 0.8, 20e9, "")).table("attenuation").orElseThrow();
        Complex root = new Complex(table.number(0, "beta_rad_per_m"), -table.number(0, "alpha_np_per_m"));
        double k2 = Math.pow(wavenumber(20e9), 2);
        Complex k = new Complex(10 * k2, -8 * k2).subtract(root.multiply(root)).sqrt();
        Complex h = new Complex(k2).subtract(root.multiply(root)).sqrt();
        Complex ratio = k.multiply(k.multiply(0.5e-3).tan())
                .multiply(h.multiply((A - 1e-3) / 2).tan())
                .divide(h);
        assertEquals(0, ratio.subtract(1).abs(), 1e-9);
        assertTrue(k.getReal() * 1e-3 < Math.PI, "the lowest root has less than half a wave in the slab");
    }

    /** The determinant with complex arithmetic shares no step with the eigenvectors that give the lossless impedance. */
    @ParameterizedTest
    @ValueSource(strings = {"unilateral", "insulated", "bilateral"})
    void vanishingLossLeavesTheLosslessModes(String arrangement) {
        String line = "arrangement='" + arrangement + "' substrateThickness='0.5 mm' slot='0.3 mm'";
        Table without = Solve.first(guide(line, 10, 0, 70e9, "")).tables().get(0);
        Table with = Solve.first(guide(line, 10, 1e-7, 70e9, "")).tables().get(0);
        assertClose(without.number(0, "impedance_ohm"), with.number(0, "impedance_ohm"), 1e-6);
        for (int row = 0; row < 6; row++) {
            assertClose(without.number(row, "eps_eff"), with.number(row, "eps_eff"), 1e-9);
        }
    }

    /** TE10 has (β − jα)² = k² − kc² + (1 − j)(δ/b)(k² + (2b/a) kc²), where δ is the skin depth. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9999, 1, 1.0001, 1.5})
    void theWallsActThroughCutoff(double overCutoff) {
        double hertz = overCutoff * EMPTY_CUTOFF;
        double k2 = Math.pow(wavenumber(hertz), 2);
        double kc2 = Math.pow(Math.PI / A, 2);
        double change = (k2 + 2 * B / A * kc2) / B / Math.sqrt(Math.PI * hertz * MU_0 * 5.8e7);
        Complex root = new Complex(k2 - kc2 + change, -change).sqrt();
        Result result = Solve.first(empty("copper", hertz));
        Table table = result.table("attenuation").orElseThrow();
        assertClose(root.getReal(), table.number(0, "beta_rad_per_m"), 1e-5);
        assertClose(-root.getImaginary(), table.number(0, "alpha_np_per_m"), 1e-5);
        double signed = overCutoff > 1 ? Math.pow(root.getReal(), 2) : -Math.pow(root.getImaginary(), 2);
        double error = Math.abs(result.tables().get(0).number(0, "eps_eff") * k2 / signed - 1);
        assertTrue(error < estimate(result), error + " against " + estimate(result));
    }

    @Test
    void aPoorConductorIsInTheEstimateAndWarns() {
        Values values = empty("graphite", 30e9);
        Result result = Solve.first(values);
        assertTrue(estimate(result) > 0.05);
        assertWarns(result, "those of perfect walls");
        assertWarns(Solve.named(values, "block"), "taken to first order");
    }

    @Test
    void transverseResonanceOwnsToTheLossThatItLeavesOut() {
        String absorber = "arrangement='insulated' substrateThickness='7.112 mm' slot='3.556 mm'";
        Result result = Solve.first(guide(absorber, 4, 0.09, 12e9, "method='transverse-resonance'"));
        assertTrue(estimate(result) >= Math.abs(result.tables().get(0).number(0, "eps_eff") / 0.94927 - 1));
        assertWarns(result, "leaves out the loss");
        assertTrue(result.omissions().contains("all loss"));
    }
}
