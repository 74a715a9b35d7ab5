package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do about the files that a design reads. */
class InputFilesTest {
    private static final String SWEEP = "r=40 ohm:60 ohm:2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"s_pad.s2p", "s_response.csv"})
    void aResultThatWouldReplaceAMeasurementTakesAnotherName(String name) throws IOException {
        Path design = MeasuredFilter.write(folder, name);
        String measured = Files.readString(folder.resolve(name));
        String other = name.replace(".", "_2.");

        String told = Invocation.ok("run", design, "--out", folder.resolve(".")).err();

        assertEquals(measured, Files.readString(folder.resolve(name)));
        assertTrue(told.contains("the result is in " + other) && Files.exists(folder.resolve(other)), told);
    }

    @Test
    void aStudyWhoseRowsWouldReplaceAMeasurementIsRefused() throws IOException {
        Path design = MeasuredFilter.write(folder, "rows.csv");

        Invocation.of("sweep", design, "--vary", SWEEP, "--out", folder)
                .assertFails(2, "rows.csv: this is the file of");
        Invocation.ok("sweep", design, "--vary", SWEEP, "--out", folder.resolve("shards"));
        Invocation.of("merge", folder.resolve("shards"), "--out", folder).assertFails(2, "not overwritten");
        Invocation.ok("merge", folder.resolve("shards"), "--out", folder.resolve("shards"));

        assertEquals(MeasuredFilter.POINTS, Files.readString(folder.resolve("rows.csv")));
    }

    @Test
    void aFitToAnotherFileSparesTheDesignsOwnMeasurementToo() throws IOException {
        Path design = MeasuredFilter.write(folder, "tune_tuned.csv");
        Path other = Files.writeString(folder.resolve("other.s2p"), MeasuredFilter.DATA);

        String told = Invocation.ok("tune", design, "--vary", "r=1 ohm:99 ohm", "--fit-to", other, "--out", folder)
                .err();

        assertTrue(told.contains("is the file of measurement 'bench'"), told);
        assertEquals(MeasuredFilter.POINTS, Files.readString(folder.resolve("tune_tuned.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bench.s2p", "bench.csv"})
    void aMissingMeasurementIsAWarningExceptToAFit(String name) throws IOException {
        Path design = MeasuredFilter.write(folder, name);
        Files.delete(folder.resolve(name));

        Invocation run = Invocation.ok("run", design, "--format", "csv");
        for (Invocation each : new Invocation[] {
            run,
            Invocation.ok("check", design),
            Invocation.ok("sweep", design, "--vary", SWEEP, "--out", folder.resolve("out"))
        }) {
            assertTrue(each.err().contains("warning: ") && each.err().contains(name), each.err());
        }

        // 40 ohm in series between ports of 50 ohm.
        assertEquals(20 * Math.log10(100.0 / 140), run.numbers("s21_db")[0], 1e-9);
        Invocation.of("tune", design, "--vary", "r=1 ohm:99 ohm", "--fit").assertFails(2, name);
        Invocation.of("convert", design, folder.resolve(name)).assertFails(2, "the file of measurement");
    }
}
