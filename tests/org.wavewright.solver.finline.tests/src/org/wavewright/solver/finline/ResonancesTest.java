package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.finline.Sections.assertClose;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.core.product.GuideResonances.Resonance;
import org.wavewright.core.product.Products;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.Metal;

/** The cavities of Hoefer and Ros (1979), against values from unpublished Galerkin and finite-difference programs. */
class ResonancesTest {
    private static List<Resonance> resonances(FinType type, double d, double s, double er, double c, double top) {
        var section = new FinLineSection(type, 20e-3, 10.4e-3, d, s, er);
        GuideResonances found = Products.guideResonances(section.shapes(Metal.PERFECT, 0), Products.ANY_METHOD)
                .solve(new GuideResonances.Request(c, top), 1e-4, new NullProgressMonitor());
        assertTrue(found.error().relative().orElseThrow() < 1e-4);
        return found.resonances();
    }

    private static void assertLowest(List<Resonance> found, double... gigahertz) {
        for (int i = 0; i < gigahertz.length; i++) {
            assertClose(gigahertz[i] * 1e9, found.get(i).frequency(), 3e-5);
        }
    }

    @Test
    void unilateralFinLine() {
        List<Resonance> found = resonances(FinType.UNILATERAL, 1.6e-3, 1e-3, 2.22, 7.2e-3, 21e9);
        assertLowest(found, 18.3994, 20.4862, 20.7623);
        assertEquals(List.of(1, 0, 0), found.stream().map(Resonance::halfWaves).toList());
    }

    @Test
    void bareFinsWithTheModeThatTheyLeaveUntouched() {
        assertLowest(resonances(FinType.UNILATERAL, 1.6e-3, 0, 1, 7.2e-3, 22e9), 20.5756, 20.7945, 21.4585);
        assertLowest(resonances(FinType.UNILATERAL, 1.6e-3, 1e-3, 1, 7.2e-3, 22e9), 20.5756, 20.7945, 21.4585);
    }

    @Test
    void centredSlab() {
        assertLowest(resonances(FinType.INSULATED, 10.4e-3, 2e-3, 2.2, 4e-3, 25e9), 14.37522, 20.70830, 24.57534);
    }
}
