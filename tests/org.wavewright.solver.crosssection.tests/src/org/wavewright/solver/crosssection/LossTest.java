package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.ofCopper;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.shape.SectionShapes.Region;

class LossTest {
    private static final double FREQUENCY = 1e9;
    private static final double OMEGA = 2 * Math.PI * FREQUENCY;

    /** The energy in a layer is its permittivity times the derivative of the whole by that permittivity. */
    @Test
    void microstripConductanceFollowsFromTheSlopeOfItsCapacitance() {
        List<Region> strips = row(2, 0.6, 0.3, 0.635, 0.017);
        RealMatrix slope = solve(open(strips, layer(0.635, 9.9)), 1e-4)
                .capacitance()
                .subtract(solve(open(strips, layer(0.635, 9.7)), 1e-4).capacitance())
                .scalarMultiply(1 / 0.2);

        RealMatrix found = solve(open(strips, Sections.layerOf("alumina", 0.635 * MM, 9.8, 0.001)))
                .conductance(FREQUENCY);

        assertRelative(OMEGA * 9.8 * 0.001 * slope.getEntry(0, 0), found.getEntry(0, 0), 2e-3);
        assertRelative(OMEGA * 9.8 * 0.001 * slope.getEntry(0, 1), found.getEntry(0, 1), 5e-3);
    }

    @Test
    void zeroThicknessLeavesTheResistanceUndefinedAndSaysSo() {
        LineParameters line = solve(ofCopper(stripline(1, 1, 0, 2, 0, 2.2)));

        assertTrue(line.resistance(FREQUENCY).isEmpty());
        assertTrue(line.warnings().get(0).contains("'strip1' has no thickness"));
    }

    @Test
    void perfectMetalHasNoResistanceAndNoWarning() {
        LineParameters line = solve(stripline(1, 1, 0, 2, 0, 2.2));

        assertEquals(0, line.resistance(FREQUENCY).orElseThrow().getNorm());
        assertEquals(List.of(), line.warnings());
    }

    /** The skin depth of copper is 66.1 mm over the root of the frequency in hertz. */
    @Test
    void theSkinEffectNeedsThreeDepthsOfMetal() {
        LineParameters line = solve(ofCopper(stripline(1, 1, 0, 2, 0.035, 2.2)));

        assertRelative(Math.pow(3 * 66.1 / 0.035, 2), line.lowestSkinFrequency(), 1e-3);
    }
}
