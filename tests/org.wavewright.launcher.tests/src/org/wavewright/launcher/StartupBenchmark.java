package org.wavewright.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.ProcessCost;

/**
 * A whole {@code run} of the meander example, from the shell, beside an Equinox application that does nothing; and one
 * of a stored cavity beside {@code --version}.
 */
public final class StartupBenchmark {
    private static final int RUNS = 9;
    private static final double STORED_EXTRA_MILLISECONDS = 300;

    private StartupBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path product = Path.of(System.getProperty("wavewright.home"));
        Path scratch = Folders.deleteAtExit(Files.createTempDirectory("wavewright-baseline"));
        String script = Checkout.root().resolve("wavewright").toString();
        String example = Checkout.example("meander.wws").toString();

        Figures figures = new Figures("Start-up");
        ProcessCost empty = ProcessCost.of(RUNS, EmptyApplication.command(product, scratch));
        figures.time("Empty Equinox application: the product's bundles, Eclipse's launcher", empty.seconds());
        ProcessCost run = ProcessCost.of(RUNS, List.of(script, "run", example, "--no-store", "--format", "csv"));
        figures.time("`./wavewright run examples/meander.wws --format csv`", run.seconds());
        figures.atMost(
                "Ratio of the two", run.seconds().median() / empty.seconds().median(), 1.5, "");
        figures.atMost("Peak memory of the run", run.peakBytes() / 1e6, 300, "MB");

        ProcessCost version = ProcessCost.of(RUNS, withStore(scratch, script, "--version"));
        figures.time("`./wavewright --version`", version.seconds());
        // The first run, which is not timed, solves it.
        String cavity = Checkout.example("cavity_post.wws").toString();
        ProcessCost stored = ProcessCost.of(RUNS, withStore(scratch, script, "run", cavity));
        figures.time("`./wavewright run examples/cavity_post.wws`, from the store", stored.seconds());
        figures.atMost(
                "Difference of the two",
                1e3 * (stored.seconds().median() - version.seconds().median()),
                STORED_EXTRA_MILLISECONDS,
                "ms");
    }

    private static List<String> withStore(Path scratch, String... command) {
        return Stream.concat(Stream.of("env", "WAVEWRIGHT_STORE=" + scratch.resolve("store")), Stream.of(command))
                .toList();
    }
}
