package org.wavewright.solver.planar.internal.integral;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Rectangle;

class ReactionsTest {
    /** F. H. Read, J. Comput. Phys. 133 (1997). */
    private static final double UNIT_SQUARE = 0.3667874;

    @Test
    void squarePlateHasReadsCapacitance() {
        assertEquals(UNIT_SQUARE, Capacitor.of(2, new Rectangle(0, 0, 1, 1))[2], 2e-4 * UNIT_SQUARE);
    }

    @Test
    void slantedSquareHasTheSame() {
        assertEquals(
                UNIT_SQUARE,
                Capacitor.of(2, Outline.through(0, 0, 0.8, 0.6, 0.2, 1.4, -0.6, 0.8))[2],
                2e-4 * UNIT_SQUARE);
    }

    @Test
    void discHasCavendishsCapacitance() {
        assertEquals(2 / Math.PI, Capacitor.of(1, new Disc(0.3, 0.1, 1))[1], 3e-4);
    }
}
