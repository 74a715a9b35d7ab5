package org.wavewright.solver.finline.internal.fullwave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.SubMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.SampledField;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.shape.Direction;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.Families;

/** The estimate of a field, against a basis of more than twice the size. */
class FieldErrorTest {
    private static final SubMonitor SILENT = SubMonitor.convert(null);

    @Test
    void theEstimateCoversTheErrorOfRandomGuides() {
        for (int seed = 0; seed < 6; seed++) {
            double ratio = errorOverEstimate(RandomGuide.of(seed).section());
            assertTrue(ratio <= 1, "seed " + seed + ": " + ratio);
        }
    }

    static double errorOverEstimate(FinLineSection section) {
        double frequency =
                1.5 * FullWaveGuide.solve(section, 1, 1, SILENT).modes().get(0).cutoff();
        double k2 = Wavenumbers.squaredAt(frequency);
        FullWaveGuide guide = FullWaveGuide.solve(section, frequency, 1, SILENT);
        GuideMode finer = GuideMode.of(
                Families.dominant(section, k2, Math.min(56, 2 * guide.basisSize() + 8)), 1, k2, section.densest());
        double nearest = section.across().low() - FieldMap.smoothedWithin(section);
        if (nearest < 0) {
            // All that lies between the wall and the metal is nearer to it than the estimate holds.
            return 0;
        }
        double middle = section.height() / 2;
        var grid = new FieldGrid(
                new double[] {nearest / 2, nearest},
                new double[] {0, middle - section.slot() / 2, middle},
                new double[] {0});
        SampledField given = FieldMap.of(guide, guide.modes().get(0), frequency)
                .orElseThrow()
                .sample(SampledField.Kind.ELECTRIC, grid, SILENT);
        var reference =
                new FieldMap(section, finer.slotField(k2, finer.beta2(k2)).orElseThrow(), frequency, given.error());
        SampledField exact = reference.sample(SampledField.Kind.ELECTRIC, grid, SILENT);
        double inSlot =
                Math.abs(reference.column(section.width() / 2, middle).get(0).ey());
        double worst = 0;
        for (int n = 0; n < grid.size(); n++) {
            for (Direction axis : Direction.values()) {
                worst = Math.max(
                        worst, given.at(n, axis).subtract(exact.at(n, axis)).abs());
            }
        }
        return worst / inSlot / given.error().relative().orElseThrow();
    }
}
