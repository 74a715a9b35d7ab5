package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;

/** What a study's folder gives to a later run and to a merge. */
class StudyRecordsTest {
    private static final Path GUIDE = Checkout.regression("mode_crossing.wws");
    private static final Path RELEASE_1 = Checkout.root().resolve("tests/org.wavewright.cli.tests/resources/study-1");
    private static final String DIGEST_1 = "0c3aa7b534c6cee6cef0072d";
    private static final String HEIGHTS = "--vary=b=9 mm:11 mm:4";
    private static final String TRACKED = "--table=tracked_modes";
    private static final String CSV = "--format=csv";

    @TempDir
    Path folder;

    @Test
    void mergedShardsFollowModesAsTheWholeDoes() {
        for (String shard : List.of("2/2", "1/2")) {
            Invocation.ok("sweep", GUIDE, HEIGHTS, "--shard", shard, "--out", folder);
        }
        Invocation merged = Invocation.ok("merge", folder, TRACKED, CSV);
        assertEquals(Invocation.ok("sweep", GUIDE, HEIGHTS, TRACKED, CSV).out(), merged.out());
        assertSecondModeIsTe20(merged);
    }

    /** These records have no names of modes, so the slopes alone carry them through the crossing. */
    @Test
    void theRecordsOfRelease1AreMerged() {
        assertSecondModeIsTe20(Invocation.ok("merge", RELEASE_1, TRACKED, CSV));
    }

    @Test
    void theRecordsOfRelease1AreResumedOnlyByTheSameVersionOfTheSolver() throws IOException {
        Path points = Files.createDirectory(folder.resolve("points"));
        Files.copy(RELEASE_1.resolve("points/" + DIGEST_1 + ".wws"), points.resolve(DIGEST_1 + ".wws"));
        String anew = Invocation.ok("sweep", GUIDE, HEIGHTS, "--shard=2/2", "--out", folder)
                .err();
        assertTrue(anew.contains("another version of the solver"), anew);
        String own = points.toFile().list((parent, name) -> name.endsWith("-2-of-2.bin"))[0];
        for (String end : List.of("-1-of-2.bin", "-2-of-2.bin")) {
            Files.copy(
                    RELEASE_1.resolve("points/" + DIGEST_1 + end),
                    points.resolve(own.replace("-2-of-2.bin", end)),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        Invocation resumed = Invocation.ok("sweep", GUIDE, HEIGHTS, TRACKED, CSV, "--out", folder);
        assertTrue(resumed.err().contains("4 of 4 points are already done"), resumed.err());
        assertSecondModeIsTe20(resumed);
    }

    @Test
    void aPointThatFailedIsTriedAgainButNotByAMerge() {
        Object[] sweep = {"sweep", Invocation.MEANDER, "--vary=h2=1 mm:5 mm:3", CSV, "--shard=1/2", "--out", folder};
        Invocation.ok(sweep);
        String again = Invocation.ok(sweep).err();
        assertTrue(again.contains("1 of 2 points are already done; trying again the 1 that failed"), again);
        sweep[4] = "--shard=2/2";
        Invocation.ok(sweep);
        assertTrue(Invocation.ok("merge", folder, CSV).err().contains("1 of 3 points failed"));
    }

    @Test
    void sweepsTolerancesAndMergesSayWhatTheSolverLeavesOut() {
        List<String> omitted = Solve.first(Solve.example("delay_line.wws")).omissions();
        assertFalse(omitted.isEmpty());
        for (Invocation study : List.of(
                Invocation.ok(
                        "sweep", Invocation.example("delay_line.wws"), "--vary=l1=5 mm:1.01*5 mm:2", "--out", folder),
                Invocation.ok("merge", folder),
                Invocation.ok("tolerance", Invocation.example("delay_line.wws"), "--vary=l1=1 um", "--samples=2"))) {
            assertTrue(omitted.stream().allMatch(study.out()::contains), study.out());
        }
    }

    @Test
    void aDryRunFindsBadInputAndWritesNothing() {
        Path out = folder.resolve("out");
        assertEquals(
                "sweep: ok, 4 points",
                Invocation.ok("sweep", GUIDE, HEIGHTS, "--dry-run", "--out", out)
                        .out()
                        .strip());
        assertFalse(Files.exists(out));
        Invocation.of("sweep", GUIDE, "--vary=q=1:2:3", "--dry-run").assertFails(2, "'q'");
        Invocation.of("sweep", GUIDE, HEIGHTS, "--shard=5/5", "--dry-run").assertFails(2, "only 4 points");
        Invocation.of("sweep", GUIDE, HEIGHTS, "--table=cutofs", "--dry-run").assertFails(2, "'cutoffs'");
        Invocation.of("tolerance", GUIDE, "--vary=b=1 um", "--limit=cutof_hz=1:2", "--dry-run")
                .assertFails(2, "cutof_hz");
    }

    @Test
    void aStudyOfSlowPointsSaysSoBeforehand() {
        Invocation run = Invocation.ok(
                "sweep", Invocation.example("cavity_post.wws"), "--vary=a=20 mm:21 mm:10000", "--dry-run");
        assertTrue(run.err().startsWith("note: sweep will solve 10000 points"), run.err());
    }

    private static void assertSecondModeIsTe20(Invocation run) {
        double[] modes = run.numbers("mode");
        double[] cutoffs = run.numbers("cutoff_hz");
        double[] second = IntStream.range(0, modes.length)
                .filter(row -> modes[row] == 2)
                .mapToDouble(row -> cutoffs[row] * 0.02 / 299_792_458)
                .toArray();
        assertArrayEquals(new double[] {1, 1, 1, 1}, second, 1e-6);
    }
}
