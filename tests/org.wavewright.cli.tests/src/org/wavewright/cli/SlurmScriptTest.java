package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script between two stand-ins that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptTest {
    @TempDir
    Path folder;

    @Test
    void aStudyIsCheckedAndThenQueuedWithItsMerge() throws IOException, InterruptedException {
        assertEquals(0, submit(0, "1000", "sweep"));
        List<String> calls = calls();
        assertEquals(
                "wavewright sweep d.wws --vary w=1 mm:2 mm:9 --out 5% --shard 1000/1000 --threads 1 --dry-run",
                calls.get(0));
        assertTrue(calls.get(1).contains("--array=1-1000") && calls.get(1).contains("--output=5%%/shard-%a.log"));
        assertTrue(calls.get(2).contains("--dependency=afterany:7"));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 4, sweep",
        "0, 1001, sweep",
        "0, 0, sweep",
        "0, four, sweep",
        "0, 99999999999999999999, sweep",
        "0, 4, tune"
    })
    void badInputNeverReachesTheQueue(int statusOfCheck, String shards, String verb)
            throws IOException, InterruptedException {
        assertEquals(2, submit(statusOfCheck, shards, verb));
        assertTrue(calls().stream().noneMatch(call -> call.startsWith("sbatch")));
        assertFalse(Files.exists(folder.resolve("5%")));
    }

    private int submit(int statusOfCheck, String shards, String verb) throws IOException, InterruptedException {
        Files.createFile(folder.resolve("calls"));
        standIn("sbatch", "echo 7");
        var script = new ProcessBuilder(
                        "sh",
                        Invocation.example("slurm-study.sh"),
                        shards,
                        "5%",
                        verb,
                        "d.wws",
                        "--vary",
                        "w=1 mm:2 mm:9")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        script.environment()
                .put(
                        "WAVEWRIGHT",
                        standIn("wavewright", "exit " + statusOfCheck).toString());
        script.environment().put("PATH", folder + ":" + System.getenv("PATH"));
        script.environment().remove("CPUS");
        return script.start().waitFor();
    }

    private Path standIn(String name, String answer) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name), "#!/bin/sh\necho \"" + name + " $*\" >>calls\n" + answer + "\n");
        assertTrue(file.toFile().setExecutable(true));
        return file;
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }
}
