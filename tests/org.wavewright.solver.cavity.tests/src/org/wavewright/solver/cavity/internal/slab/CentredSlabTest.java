package org.wavewright.solver.cavity.internal.slab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wavewright.solver.cavity.HoeferCavities.SLAB;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.EmptyBox;
import org.wavewright.solver.cavity.HoeferCavities;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.slab.SlabMode.Family;

class CentredSlabTest {
    @Test
    void hoefersThirdCavityHasItsExactModes() {
        List<SlabMode> modes = SLAB.lowest(100);
        for (HoeferCavities.Mode expected : HoeferCavities.SLAB_MODES) {
            double frequency = modes.stream()
                    .filter(mode -> mode.name().equals(expected.name()))
                    .findFirst()
                    .orElseThrow()
                    .frequency();

            assertEquals(expected.reference(), frequency / 1e9, 0.5e-5, expected.name());
            if (!Double.isNaN(expected.sourceOther())) {
                assertEquals(expected.sourceOther(), frequency / 1e9 * 3e8 / PhysicalConstants.SPEED_OF_LIGHT, 1e-3);
            }
        }
        assertEquals("LSE101", modes.get(4).name());
    }

    @Test
    void aSlabOfNoThicknessOrOfTheWholeWidthGivesEveryModeOfTheBox() {
        List<Double> box = EmptyBox.lowest(150, Walls.METAL, 0.02, 0.011, 0.017);
        List<SlabMode> empty = new CentredSlab(0.02, 0.011, 0.017, 0, new IsotropicDielectric(9, 0)).lowest(150);
        List<SlabMode> filled = new CentredSlab(0.02, 0.011, 0.017, 0.02, new IsotropicDielectric(9, 0.01)).lowest(150);

        for (int n = 0; n < box.size(); n++) {
            assertEquals(1, empty.get(n).frequency() / box.get(n), 1e-11);
            assertEquals(1, 3 * filled.get(n).frequency() / box.get(n), 1e-11);
            assertEquals(100, filled.get(n).qualityFactor().orElseThrow(), 1e-4);
        }
    }

    @Test
    void refusesAModeThatDoesNotExist() {
        assertThrows(IllegalArgumentException.class, () -> SLAB.mode(Family.LSM, 1, 0, 1));
    }
}
