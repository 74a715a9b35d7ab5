package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;
import static org.wavewright.solver.finline.Sections.dominant;
import static org.wavewright.solver.finline.Sections.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.ModePoint;

/** The spectral-domain method against closed forms, limits and laws. */
class FullWaveLawsTest {
    @ParameterizedTest
    @EnumSource(FinType.class)
    void withoutFinsOrSubstrateItIsTheRectangularGuide(FinType type) {
        double b = 0.43 * A;
        List<Double> expected = new ArrayList<>();
        for (int m = 0; m < 8; m++) {
            for (int n = m == 0 ? 1 : 0; n < 4; n++) {
                double cutoff = SPEED_OF_LIGHT / 2 * Math.hypot(m / A, n / b);
                expected.addAll(m * n == 0 ? List.of(cutoff) : List.of(cutoff, cutoff));
            }
        }
        expected.sort(null);
        FullWaveGuide guide = solve(new FinLineSection(type, A, b, b, 1e-5, 1), 40e9, 14);
        for (int i = 0; i < 14; i++) {
            assertClose(expected.get(i), guide.modes().get(i).cutoff(), 1e-9);
        }
        assertEquals(
                1,
                guide.modes().subList(0, 5).stream()
                        .filter(GuideMode::isTransverseMagneticAtCutoff)
                        .count());
        ModePoint point = dominant(guide, 33e9);
        double p = Math.sqrt(1 - Math.pow(expected.get(0) / 33e9, 2));
        assertClose(p * p, point.effectivePermittivity(), 1e-9);
        assertClose(2 * b / A * ETA_0 / p, point.impedance(), 1e-5);
    }

    @Test
    void wideRidgesOfNoHeightLeaveTheImpedanceOfTheEmptyGuide() {
        double p = Math.sqrt(1 - Math.pow(SPEED_OF_LIGHT / (2 * A * 33e9), 2));
        for (double gap : new double[] {B, 0.998 * B}) {
            var section = new FinLineSection(FinType.DOUBLE_RIDGED, A, B, gap, A / 2, 1);
            assertClose(
                    2 * B / A * ETA_0 / p,
                    dominant(solve(section, 33e9, 1), 33e9).impedance(),
                    5e-3);
        }
    }

    @Test
    void aSlotAsHighAsTheGuideSatisfiesTheSlabEquation() {
        double s = 1e-3;
        ModePoint point = dominant(solve(new FinLineSection(FinType.INSULATED, A, B, B, s, 2.22), 30e9, 1), 25e9);
        double k2 = point.beta2() / point.effectivePermittivity();
        double inAir = Math.sqrt(k2 - point.beta2());
        double inSlab = Math.sqrt(2.22 * k2 - point.beta2());
        assertClose(inSlab * Math.tan(inSlab * s / 2), inAir / Math.tan(inAir * (A - s) / 2), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(FinType.class)
    void shortFinsApproachTheSlabLoadedGuide(FinType type) {
        double er = type == FinType.DOUBLE_RIDGED ? 1 : 2.22;
        FullWaveGuide slab = solve(new FinLineSection(type, A, B, B, 0.254e-3, er), 40e9, 6);
        FullWaveGuide finned = solve(new FinLineSection(type, A, B, 0.995 * B, 0.254e-3, er), 40e9, 6);
        for (int i = 0; i < 6; i++) {
            assertClose(slab.modes().get(i).cutoff(), finned.modes().get(i).cutoff(), 1e-3);
        }
        assertClose(dominant(slab, 33e9).impedance(), dominant(finned, 33e9).impedance(), 3e-3);
    }

    @Test
    void aFilledGuideIsTheBareOneScaled() {
        FullWaveGuide bare = solve(new FinLineSection(FinType.UNILATERAL, A, B, 1e-3, 0.3e-3, 1), 60e9, 8);
        FullWaveGuide filled = solve(new FinLineSection(FinType.INSULATED, A, B, 1e-3, A, 4), 30e9, 8);
        for (int i = 0; i < 8; i++) {
            assertClose(bare.modes().get(i).cutoff() / 2, filled.modes().get(i).cutoff(), 1e-5);
        }
        assertClose(dominant(bare, 60e9).impedance() / 2, dominant(filled, 30e9).impedance(), 1e-5);
    }

    @Test
    void randomLinesScaleStayWithinBoundsAndConverge() {
        var random = new Random(1979);
        for (int trial = 0; trial < 16; trial++) {
            FinType type = FinType.values()[trial % 4];
            double b = A * (0.25 + 0.5 * random.nextDouble());
            double d = 0.9 * b * Math.pow(0.02, random.nextDouble());
            double s = 0.2 * A * Math.pow(0.05, random.nextDouble());
            double er = type == FinType.DOUBLE_RIDGED ? 1 : Math.pow(12, random.nextDouble());
            FullWaveGuide guide = solve(new FinLineSection(type, A, b, d, s, er), 40e9, 3);
            FullWaveGuide larger = solve(new FinLineSection(type, 50 * A, 50 * b, 50 * d, 50 * s, er), 0.8e9, 3);
            assertTrue(guide.relativeError() < 1e-4, guide.section().toString());
            assertClose(
                    dominant(guide, 30e9).impedance(), dominant(larger, 0.6e9).impedance(), 1e-6);
            double previous = Double.NEGATIVE_INFINITY;
            for (double frequency = 1e9; frequency < 40e9; frequency += 4e9) {
                ModePoint point = dominant(guide, frequency);
                assertEquals(frequency > guide.modes().get(0).cutoff(), point.propagates());
                assertTrue(point.effectivePermittivity() > previous && point.effectivePermittivity() < er);
                assertTrue(point.seriesReactance() > 0);
                previous = point.effectivePermittivity();
            }
        }
    }
}
