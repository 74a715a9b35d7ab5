package org.wavewright.network.touchstone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.network.Networks.assertClose;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.network.Network;
import org.wavewright.network.NoisePoint;
import org.wavewright.network.ParameterType;
import org.wavewright.testing.Checkout;

/** Files that are legal but unusual are read, and files that could mean two things are refused. A semicolon ends a line. */
class OddFilesTest {
    private static final String VERSION_2 = "[Version] 2.0;# Hz S RI;[Number of Ports] 1;[Number of Frequencies] 1;";
    private static final String CITI = "CITIFILE A.01.00;NAME DATA;VAR FREQ MAG 1;";
    private static final String ONE_GHZ = "VAR_LIST_BEGIN;1e9;VAR_LIST_END;";

    private static Dataset read(String text) throws IOException {
        String whole = text.replace("V2;", VERSION_2).replace("CITI;", CITI).replace("1GHZ;", ONE_GHZ);
        String name = whole.startsWith("#") || whole.startsWith("!") ? "a.snp" : "a.txt";
        return NetworkFormat.read(name, whole.replace(';', '\n').getBytes(StandardCharsets.UTF_8))
                .get(0);
    }

    private static Dataset regression(String name) throws IOException {
        return NetworkFormat.read(Checkout.regression(name)).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time_sweep.s2p     | sweep in time
            two_units.s1p      | 'MHz' and 'GHz'; two types of parameter, 'S' and 'Z'; two number formats, 'RI' and 'MA'
            complex_option.s1p | '(50+10j)' is complex
            bench.csv          | Touchstone, CITIfile or MDIF
            """)
    void aRegressionIsRefusedWithItsCause(String name, String reason) {
        var error = assertThrows(TouchstoneException.class, () -> regression(name));
        assertTrue(error.reason().contains(reason), error.reason());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            !;# dBm S dB R 50;-20 0 0                                  | 2 | sweep in power
            !;# ms S RI R 50;1 0 0                                     | 2 | sweep in time
            !;# S S RI R 50;1 0 0                                      | 2 | sweep in time
            !CW Freq: 1e9 Hz;# S RI R 50;1 0 0                         | 2 | time or power
            ! power[dBm] re:S11 im:S11;# Hz S RI R 50;1 0 0            | 2 | sweep in power
            !;# Hz S RI;-10 0 0                                        | 3 | sweep in power
            !;# GHz R 50 R 75;1 0 0                                    | 2 | 'R 50' and 'R 75'
            !;# GHz S RI;# MHz S RI;1 0 0                              | 3 | '# MHz S RI' contradicts that on line 2
            !;# GHz S RI;1 0 0;# GHz S MA;2 0 0                        | 4 | contradicts
            !;# GHz S RI R;1 0 0                                       | 2 | R must be followed
            !;# GHz Z RI R;1 1 0;! Port Impedance 50 10                | 2 | R must be followed
            !;# GHz S RI R 50 + j10;1 0 0                              | 2 | is complex
            !;#;1 0 0;2 0.5 0;2 0.4 0                                  | 5 | lines 4 and 5 with different values
            V2;[Number of Ports] 2;1 0 0                               | 5 | as '1' and as '2'
            V2;[Reference] 50;[Reference] 75;1 0 0                     | 6 | as '50.0' and as '75.0'
            V2;[Matrix Format] Lower;[Matrix Format] Upper;1 0 0       | 6 | given twice
            CITI;DATA S RI;1GHZ;BEGIN;0,1                              | 9 | cut short
            CITI;DATA S RI;1GHZ;BEGIN;0,1;0,1;END                      | 8 | promise 1 values
            CITI;DATA S RI;1GHZ;BEGIN;0,1,0,2;END                      | 9 | decimal point
            CITI;DATA S RI;BEGIN;0,1;END                               | 1 | does not list its frequencies
            CITI;DATA S RI;DATA Y RI;1GHZ;BEGIN;0,1;END                | 5 | has no array
            CITI;DATA S RI;DATA S[1,1] RI;1GHZ;BEGIN;0,1;END;BEGIN;0,0;END | 5 | given twice
            CITI;DATA E[1] RI;1GHZ;BEGIN;0,1;END                       | 1 | no package holds a network
            CITI;DATA Z[2,1] RI;1GHZ;BEGIN;0,1;END                     | 6 | lacks Z[1,1]
            CITIFILE A.01.00;VAR Power MAG 1;DATA S RI;1GHZ;BEGIN;0,1;END | 2 | sweep in 'Power'
            CITIFILE A.01.00;VAR FREQ MAG 999999999                    | 2 | number of values
            BEGIN ACDATA;# GHz S MA;%F n11x n11y;1 0 0                 | 4 | has no END
            BEGIN ACDATA;# GHz S MA;%F n11x n11y;1 0;END               | 4 | 2 of the 3
            BEGIN ACDATA;%F n11x n11y;1 0 0;END                        | 1 | needs an option line
            BEGIN ACDATA;# AC( GHZ S MA R 50 FC 2 0 );1 0 0;END        | 2 | converts the frequency
            BEGIN ACDATA;# GHz S MA;# Hz S MA;1 0 0;END                | 3 | contradicts
            BEGIN a;% time(real) S[1,1](complex);1 0 0;END             | 1 | sweep in 'time'
            VAR a = 1;VAR a = 2;BEGIN ACDATA;#;1 0 0;END               | 2 | both '1' and '2'
            """)
    void doubtIsRefusedAtItsLine(String text, int line, String reason) {
        var error = assertThrows(TouchstoneException.class, () -> read(text));
        assertTrue(error.reason().contains(reason), error.reason());
        assertEquals(line, error.line(), error.reason());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# GHz S RI R (75+0j);1 .5 0",
                "# GHz S RI R 75.0-0.0J;1 .5 0",
                "# GHz S RI R 75 + j0;1 .5 0",
                "#\u00a0GHz S\u00a0RI R 75;\u00a01\u00a0.5 0",
                "# GHz GHZ S RI R 75 Ohm R 75.0;1 .5 0",
                "# GHz S RI R 75;# ghz ri r 75;1 .5 0",
                "!Power (dBm): -10;!CW Freq: 1 GHz;# GHz S RI R 75;1 .5 0",
                "# GHz S RI R;1 .5 0;! Port Impedance 75 0;1 .5 0;! Port Impedance 75 0",
                "BEGIN ACDATA;# AC ( GHZ Z MA R 75 FC 1 0 );% F n11x n11y;1 3 0;END"
            })
    void harmlessFormsAreRead(String text) throws IOException {
        Network network = read(text).network();
        assertArrayEquals(new double[] {1e9}, network.frequencies());
        assertEquals(new Complex(75), network.reference(0, 0));
        assertClose(new Complex(0.5), network.s(0, 0, 0), 1e-15);
    }

    @Test
    void commentsGiveTheComplexReferenceThatTheOptionLineLeavesOut() throws IOException {
        Network network = regression("complex_reference.s1p").network();
        assertClose(new Complex(30, 40), network.matrix(ParameterType.Z, 0).orElseThrow()[0][0], 1e-9);
    }

    @Test
    void segmentsThatMeetShareTheirPoint() throws IOException {
        Dataset dataset = regression("segments.s2p");
        assertArrayEquals(
                new double[] {1e9, 1.5e9, 2e9, 2.1e9, 2.2e9}, dataset.network().frequencies());
        assertEquals(
                List.of("2 GHz is repeated on lines 4 and 5 with identical values, and is read once"), dataset.notes());
    }

    @Test
    void filesAreKnownByContent() throws IOException {
        Complex through = ComplexUtils.polar2Complex(0.9, Math.toRadians(-10));
        assertClose(through, regression("mailed.s2p.txt").network().s(0, 1, 0), 1e-15);
        assertClose(through, regression("states.mdf").network().s(0, 1, 0), 1e-15);
        assertEquals(new Complex(0.1, 0.2), regression("load.cti").network().s(0, 0, 0));
        for (String other : List.of(
                "# GHz dB\n1 -3\n",
                "# bench 3\n1 2 3\n",
                "VAR\nZ = 1\nCKT\n",
                "BEGIN CH1_DATA\nFreq(Hz),S21(DB)\n1,2\nEND\n",
                "")) {
            assertEquals(Optional.empty(), NetworkFormat.ofContent(other));
        }
    }

    @Test
    void whatIsDroppedOrMadeUpIsNoted() throws IOException {
        assertTrue(regression("mixed_noise.ts").notes().get(1).contains("noise data are dropped"));
        Dataset trace = read("CITI;DATA S[3,1] RI;DATA k MAG;1GHZ;BEGIN;0,1;END;BEGIN;2;END");
        assertEquals(Complex.I, trace.network().s(0, 1, 0));
        assertEquals(3, trace.notes().size(), trace.notes().toString());
    }

    @Test
    void theNameOfAStateKeepsItsLetters() throws IOException {
        assertEquals(
                "試料 = 25 °C",
                read("VAR 試料 = \"25 °C\";BEGIN ACDATA;#;1 0 0;END").label());
    }

    @Test
    void noiseBelongsToItsState() throws IOException {
        NoisePoint noise = read("VAR Vg = 1;BEGIN ACDATA;# GHz S RI R 50;1 0 0 2 0 0 0 0 0;END;"
                        + "BEGIN NDATA;# MHz S MA R 50;%F nfmin n11x n11y rn;900 1.5 0.5 90 0.4;END")
                .network()
                .noise()
                .get(0);
        assertEquals(new NoisePoint(9e8, 1.5, new Complex(0, 0.5), 50, 20), noise);
    }
}
