package org.wavewright.core.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.physics.line.SubstrateDispersion;

class SubstrateDispersionTest {
    private final SubstrateDispersion alumina = new SubstrateDispersion(0.635e-3, 0.6e-3, 9.8, 1, 6.545);

    /** The values are from unpublished full-wave finite differences. Kobayashi claims 0.6 % for his fit. */
    @ParameterizedTest
    @CsvSource({"10e9, 6.877", "20e9, 7.335", "30e9, 7.755"})
    void followsTheFullWavePermittivityOfMicrostripOnAlumina(double frequency, double expected) {
        assertEquals(expected, 6.545 * (1 + alumina.rise(frequency)), 6e-3 * expected);
    }

    @Test
    void warnsFromWhereTheRiseEqualsTheEstimate() {
        double onset = alumina.onset(0.01);

        assertEquals(0.01, alumina.rise(onset), 1e-12);
        assertEquals(List.of(), LineResults.warnings(alumina, 0.99 * onset, 0.01));
        assertEquals(1, LineResults.warnings(alumina, 1.01 * onset, 0.01).size());
        String warning = LineResults.warnings(alumina, 30e9, 3e-4).get(0);
        assertTrue(warning.matches(".*at 30 GHz .* roughly 1[89] % above.*"), warning);
    }

    @Test
    void isSilentWhereTheRiseIsNegligible() {
        assertEquals(0, alumina.rise(0));
        assertEquals(List.of(), LineResults.warnings(alumina, 100e6, 1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2.2", "2.2000001", "2.1999999"})
    void aHomogeneousLineHasNoneWhateverTheRounding(double effective) {
        var stripline = new SubstrateDispersion(1e-3, 1e-3, 2.2, 2.2, effective);

        assertEquals(0, stripline.rise(1e12));
        assertEquals(List.of(), LineResults.warnings(stripline, 1e12, 0));
    }
}
