package org.wavewright.core.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.model.problem.DesignException;
import org.wavewright.testing.Solve;

class PointsFileTest {
    private static final String CLEAN = "phase_deg,frequency_hz\n30,1.5e9\n60.5,2.25e9\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "Messung für Linie 2\r\n\r\nphase_deg;frequency_hz\r\n30;1,5E+09\r\n\r\n60,5;2,25E+09\r\n;\r\n",
                "Frequency (Hz)\tnote\tPHASE_DEG\r1.5 GHZ\tµ\t30\r2250 MHz\t\t60.5",
                "sep=,\n\"phase_deg\",\"frequency_hz\"\n# by hand\n 30 , 1500000000\n\"60,5\",\"2.25e9\"\n",
                "phase_deg,frequency_hz\ndeg,Hz\n30,1 500 000 000\n60.5,2\u00a0250\u00a0000\u00a0000\n",
                "phase_deg;frequency_hz\n[°];[GHz]\n30;1,500\n60,5;2,250\n",
                "Phase;Frequency\n\n(deg);(MHz)\n30;1 500,000\n60,5;2.250,0\n",
                "Phase (deg),Frequency [GHz]\n30,1.500\n60.5,2250 MHz\n",
                "phase_deg,frequency_mhz\n30,1'500\nphase_deg,frequency_mhz\n60.5,\"2,250.0\"\n",
                "phase_deg,frequency_hz\n30,\"1,500,000,000\"\n60.5,2.25e9\n#####\n#NOTE, warm room\n",
                "gain,phase_deg,frequency_hz\n#DIV/0!,30,1.5e9\n#N/A,60.5,2.25e9\n"
            })
    void readsWhatPeopleSave(String text) throws IOException {
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes("windows-1252"))) {
            double[] values = read(bytes).stream()
                    .flatMapToDouble(point -> DoubleStream.of(
                            ColumnUnits.convert(point.x(), "x", "deg"),
                            point.y().value()))
                    .toArray();
            assertArrayEquals(new double[] {30, 1.5e9, 60.5, 2.25e9}, values, 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            phase_deg,frequency_hz/30,5,1e9  | 2 | semicolons
            phase_deg;frequency_hz/1,500;1e9 | 2 | ambiguous
            phase_deg;frequency_hz/1,5;1.500 | 2 | ambiguous
            phase_deg,frequency_hz//30       | 1 | no row has both
            phase_deg,frequency_hz/30,1 50 0 | 2 | should be a number
            phase_deg,frequency_hz/30,2 GHx  | 2 | unknown unit
            phase_deg,frequency_hz/30,high   | 2 | should be a number, but is 'high'
            phase_deg,frequency_hz/30,1+1    | 2 | should be a number
            phase,frequency/30,1e9           | 1 | no header
            """)
    void namesTheLineAndTheCause(String lines, int line, String cause) {
        String message = assertThrows(
                        DesignException.class,
                        () -> read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .getMessage();
        assertTrue(message.contains("points.csv:" + line + ":") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#DIV/0!", "#VALUE!", "#NAME?", "#REF!", "#WERT!", "#¡DIV/0!", "#VALEUR !", "#ДЕЛ/0!", "Err:502"
            })
    void aSpreadsheetsErrorIsNamedWithItsRowInEitherColumn(String error) {
        for (String row : List.of(error + ",1e9", "30," + error, error + "," + error, "n/a," + error)) {
            String message = assertThrows(
                            DesignException.class, () -> read((CLEAN + row).getBytes(StandardCharsets.UTF_8)))
                    .getMessage();
            assertTrue(
                    message.contains("points.csv:4:") && message.contains("the spreadsheet's error " + error), message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "N/A", "NA", "NaN", "-", "", "#N/A", "#NV", "#N/D", "#Н/Д", "k.A."})
    void aMissingValueIsSkippedWithANote(String missing) throws IOException {
        PointsFile file =
                open((CLEAN + missing + ",1e9\n70," + missing + "\n80,1\u202f000\n").getBytes(StandardCharsets.UTF_8));
        String what = missing.isEmpty() ? "missing" : "'" + missing + "'";
        assertEquals(
                List.of(
                        "points.csv:4: phase_deg is " + what + ", so the row is skipped",
                        "points.csv:5: frequency_hz is " + what + ", so the row is skipped"),
                file.notes());
        assertEquals(
                List.of(1.5e9, 2.25e9, 1000.0),
                file.points().stream().map(point -> point.y().value()).toList());
    }

    @Test
    void fullWidthDigitsAreDigits() throws IOException {
        assertEquals(
                26.5,
                read((CLEAN + "２６．５,1").getBytes(StandardCharsets.UTF_8))
                        .get(2)
                        .x()
                        .value());
    }

    @Test
    void aCommentThatLooksLikeARowIsNoted() throws IOException {
        assertEquals(
                List.of("points.csv:4: '#####' starts a comment, so the row is skipped"),
                open((CLEAN + "#####,3e9").getBytes(StandardCharsets.UTF_8)).notes());
    }

    @Test
    void theBenchFileIsRefusedAtItsError() {
        String message = assertThrows(DesignException.class, () -> Solve.first(Solve.regression("bench.wws")))
                .getMessage();
        assertTrue(message.contains("bench.csv:2: phase_deg is the spreadsheet's error #DIV/0!"), message);
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        var random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
            for (int change = random.nextInt(3); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : ",;\"\n.e-9(".charAt(random.nextInt(9)));
            }
            try {
                read(bytes)
                        .forEach(point -> assertTrue(
                                Double.isFinite(point.x().value() + point.y().value())));
            } catch (DesignException e) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 1000);
    }

    private List<MeasuredCurve.Point> read(byte[] bytes) throws IOException {
        return open(bytes).points();
    }

    private PointsFile open(byte[] bytes) throws IOException {
        return PointsFile.read(Files.write(folder.resolve("points.csv"), bytes), "phase_deg", "frequency_hz");
    }
}
