package org.wavewright.solver.tube.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class PassbandTest {
    @Test
    void troubleAtBothEdgesDoesNotBlameTheMiddleOfTheBand() {
        double[] frequencies = {1e9, 2e9, 3e9, 4e9, 5e9};

        assertEquals(
                Optional.of("1 GHz to 2 GHz and 5 GHz"),
                Passband.rangesOf(frequencies, frequency -> frequency < 2.5e9 || frequency > 4.5e9));
        assertEquals(Optional.empty(), Passband.rangesOf(frequencies, frequency -> false));
    }
}
