package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.testing.Checkout;

/** A conversion says what it drops or changes, and is silent otherwise. */
class ConversionNotesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "mixed_noise.ts, out.s2p, noise data are dropped",
        "mixed_noise.ts, out.ts, converted to single-ended",
        "segments.s2p, out.s2p, 2 GHz is repeated",
        "cascade.wws, out.s2p, A is interpolated",
        "complex_reference.s1p, out.csv, not against 50 ohm",
        "mailed.s2p.txt, out.csv, only the first of the tables",
        "list_sweep.wws, out.cir, 3 .ac cards",
        "floating_at_dc.ckt, out.cir, 1e12 ohm to ground"
    })
    void aChangeIsTold(String input, String output, String note) {
        String told = convert(Checkout.regression(input), output);
        assertTrue(told.contains(note), told);
    }

    @Test
    void noiseAboveTheLastFrequencyTakesVersion2() throws IOException {
        Path input = Files.writeString(folder.resolve("amp.ts"), """
                [Version] 2.0
                # GHz S RI R 50
                [Number of Ports] 2
                [Two-Port Data Order] 21_12
                [Number of Frequencies] 1
                [Network Data]
                1 0 0 2 0 0 0 0 0
                [Noise Data]
                4 1 0.5 0 20
                """);

        assertTrue(convert(input, "amp.s2p").contains("written as Touchstone version 2"));
        assertTrue(Files.readString(folder.resolve("amp.s2p")).contains("[Noise Data]"));
        assertEquals("", convert(input, "copy.ts"));
    }

    @Test
    void onlyOneOfSeveralAnalysesIsConverted() {
        assertTrue(convert(Checkout.example("circuit_low_pass.wws"), "out.s2p").contains("--analysis chooses another"));
        assertEquals("", convert(Checkout.regression("load.cti"), "out.s1p"));
    }

    private String convert(Path input, String output) {
        return Invocation.ok("convert", input, folder.resolve(output)).err();
    }
}
