package org.wavewright.core.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BeamSectionTest {
    @Test
    void averagesAFieldThatFallsByEightNepers() {
        double besselI1Of4 = 9.759465154;

        assertEquals(1, BeamSection.sheet(5, 1, 3, 2).mean((x, y) -> Math.exp(4 * (y - 1))) / (Math.sinh(4) / 4), 1e-6);
        assertEquals(1, BeamSection.disc(5, 1, 1).mean((x, y) -> Math.exp(4 * (y - 1))) / (besselI1Of4 / 2), 1e-6);
    }

    @Test
    void aPointIsOneSample() {
        assertEquals(
                List.of(new BeamSection.Sample(2, 3, 1)),
                BeamSection.point(2, 3).samples());
    }
}
