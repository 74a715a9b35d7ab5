package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;
import static org.wavewright.solver.finline.Sections.dominant;
import static org.wavewright.solver.finline.Sections.example;
import static org.wavewright.solver.finline.Sections.hoefer;
import static org.wavewright.solver.finline.Sections.inWr28;
import static org.wavewright.solver.finline.Sections.ridgedWr90;
import static org.wavewright.solver.finline.Sections.solve;

import java.util.OptionalDouble;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.Products;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.ModePoint;

/**
 * The spectral-domain method against values on which Galerkin's method and finite differences agree within 5e-5. They
 * come from two unpublished programs that are not in this repository.
 */
class FullWaveTest {
    private static final double TWO_METHODS = 1e-4;

    /** Type, GHz, eps_eff and ohms of the examples. */
    static final String DISPERSION = """
            UNILATERAL, 26, 0.96262, 230.23
            UNILATERAL, 33, 1.08708, 224.22
            UNILATERAL, 40, 1.15601, 225.85
            INSULATED, 26, 1.03964, 226.28
            INSULATED, 33, 1.16692, 223.28
            INSULATED, 40, 1.23898, 227.38
            BILATERAL, 26, 0.97887, 186.73
            BILATERAL, 33, 1.08313, 182.22
            BILATERAL, 40, 1.14008, 182.97
            """;

    /** Type, and the two lowest cutoffs of the examples in GHz. */
    static final String BANDS = """
            UNILATERAL, 12.91610, 41.326
            INSULATED, 12.55974, 41.710
            BILATERAL, 12.02981, 29.927
            """;

    /** Type, d and s in mm, εr, GHz, eps_eff and ohms in WR-28, by extrapolated finite differences. */
    static final String OTHER_LINES = """
            UNILATERAL, 0.02, 0.254, 2.22, 40, 1.40813, 92.07
            UNILATERAL, 0.5, 0.635, 10, 40, 5.42818, 122.25
            INSULATED, 3.4, 0.254, 2.22, 26, 0.43528, 606.80
            INSULATED, 2, 0.01, 12.9, 40, 0.83583, 411.80
            BILATERAL, 1, 2.5, 3.8, 30, 2.53401, 86.39
            """;

    /** Gap and width in mm, cutoff in GHz, and ohms at 9 GHz in the middle of the gap, by the same. */
    static final String RIDGES = """
            2.5, 5.7, 3.8270, 120.81
            0.3, 15, 1.4645, 7.4465
            9, 0.2, 6.5147, 482.00
            """;

    @ParameterizedTest
    @CsvSource(textBlock = DISPERSION)
    void dispersionAndImpedanceInWr28(FinType type, double gigahertz, double permittivity, double ohms) {
        ModePoint point = dominant(solve(example(type), 40e9, 1), gigahertz * 1e9);
        assertClose(permittivity, point.effectivePermittivity(), TWO_METHODS);
        assertClose(ohms, point.impedance(), TWO_METHODS);
    }

    @ParameterizedTest
    @CsvSource(textBlock = BANDS)
    void singleModeBandInWr28(FinType type, double first, double second) {
        FullWaveGuide guide = solve(example(type), 40e9, 2);
        assertClose(first * 1e9, guide.modes().get(0).cutoff(), TWO_METHODS);
        assertClose(second * 1e9, guide.modes().get(1).cutoff(), TWO_METHODS);
        assertTrue(guide.relativeError() < TWO_METHODS);
    }

    @ParameterizedTest
    @CsvSource({"UNILATERAL, 0.15063, 0.4899", "INSULATED, 0.14619, 0.4947", "BILATERAL, 0.13968, 0.3507"})
    void trueCutoffsOfHoefersGeometry(FinType type, double first, double second) {
        FullWaveGuide guide = solve(hoefer(type), 0.5e9, 2);
        assertClose(first * 1e9, guide.modes().get(0).cutoff(), 2e-4);
        assertClose(second * 1e9, guide.modes().get(1).cutoff(), 2e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.13, 0.17018, 1e-4", "0.072, 0.13, 0.1512, 1e-3"})
    void trueCutoffsOfRidgedGuide(double ridge, double opening, double x, double tolerance) {
        FinLineSection unit = hoefer(FinType.DOUBLE_RIDGED);
        double b = unit.height();
        var section = new FinLineSection(FinType.DOUBLE_RIDGED, 2 * b, b, opening * b, ridge * b, 1);
        assertClose(x * 1e9, solve(section, 0.5e9, 1).modes().get(0).cutoff(), tolerance);
    }

    @ParameterizedTest
    @CsvSource(textBlock = OTHER_LINES)
    void linesFarFromTheExample(
            FinType type, double d, double s, double er, double gigahertz, double permittivity, double ohms) {
        ModePoint point = inWr28(type, d, s, er, gigahertz);
        assertClose(permittivity, point.effectivePermittivity(), TWO_METHODS);
        assertClose(ohms, point.impedance(), TWO_METHODS);
    }

    @ParameterizedTest
    @CsvSource(textBlock = RIDGES)
    void ridgesInWr90(double d, double s, double gigahertz, double ohms) {
        FullWaveGuide guide = ridgedWr90(d, s);
        assertClose(gigahertz * 1e9, guide.modes().get(0).cutoff(), TWO_METHODS);
        assertClose(ohms, dominant(guide, 9e9).impedance(), TWO_METHODS);
    }

    @Test
    void aModeTrappedBetweenBilateralFinsOvertakesTheSlotModeAndKeepsItsNumber() {
        FullWaveGuide guide = solve(example(FinType.BILATERAL), 50e9, 3);
        GuideMode trapped = guide.modes().get(2);
        assertClose(31.029e9, trapped.cutoff(), TWO_METHODS);
        assertTrue(guide.at(trapped, 46.05e9).beta2() < dominant(guide, 46.05e9).beta2());
        assertTrue(guide.at(trapped, 46.15e9).beta2() > dominant(guide, 46.15e9).beta2());
        assertEquals(3, solve(example(FinType.BILATERAL), 40e9, 1).propagatingModes());
    }

    @Test
    void theDominantModeDecaysBelowCutoffAndPassesThroughItSmoothly() {
        FullWaveGuide guide = solve(example(FinType.UNILATERAL), 40e9, 1);
        double cutoff = guide.modes().get(0).cutoff();
        ModePoint below = dominant(guide, cutoff * (1 - 1e-6));
        ModePoint above = dominant(guide, cutoff * (1 + 1e-6));
        assertFalse(below.propagates());
        assertClose(-above.beta2(), below.beta2(), 1e-4);
        assertClose(above.seriesReactance(), below.seriesReactance(), 1e-5);
        assertClose(above.seriesReactance(), dominant(guide, cutoff).seriesReactance(), 1e-5);

        // At zero frequency the field is magnetostatic, and decays as if the substrate were not there.
        var bare = new FinLineSection(FinType.UNILATERAL, A, B, 0.5e-3, 0, 1);
        assertClose(
                -solve(bare, 40e9, 1).modes().get(0).cutoffK2(),
                dominant(guide, 1e6).beta2(),
                1e-5);
    }

    @Test
    void theDominantModeAloneIsOfferedAboveItsCutoff() {
        FinLineSection section = example(FinType.UNILATERAL);
        assertClose(224.22, impedanceOfProduct(section, 33e9).orElseThrow(), TWO_METHODS);
        assertEquals(OptionalDouble.empty(), impedanceOfProduct(section, 9e9));
    }

    private static OptionalDouble impedanceOfProduct(FinLineSection section, double frequency) {
        GuideModes found = Products.guideModes(section.shapes(Metal.PERFECT, 0), "spectral-domain")
                .solve(new GuideModes.Request(new double[] {frequency}, 1), 1e-4, new NullProgressMonitor());
        return found.modes().get(0).points().get(0).impedance();
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThrows(IllegalArgumentException.class, () -> new FinLineSection(FinType.UNILATERAL, A, B, 2 * B, 0, 1));
        assertThrows(IllegalArgumentException.class, () -> new FinLineSection(FinType.UNILATERAL, A, B, 0, 0, 1));
        assertThrows(IllegalArgumentException.class, () -> new FinLineSection(FinType.BILATERAL, A, B, B, A, 2));
        assertThrows(NoSolutionException.class, () -> solve(example(FinType.UNILATERAL), 40e12, 1));
    }

    @Test
    void canBeCancelled() {
        var monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        assertThrows(
                OperationCanceledException.class,
                () -> FullWaveGuide.solve(example(FinType.UNILATERAL), 40e9, 8, monitor));
    }
}
