package org.wavewright.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.wavewright.model.problem.DesignException;
import org.wavewright.studies.Batch;
import org.wavewright.studies.Shard;
import picocli.CommandLine.Option;

/** The options that say where the points of a sweep or tolerance study are solved. */
final class BatchOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            order = 30,
            description = "Solve only share K of N, counted from 1. With --out, 'merge' joins the shares.")
    String shard = "1/1";

    @Option(names = "--threads", paramLabel = "N", order = 31, description = "How many cores to use; all by default.")
    int threads = Batch.Execution.standard().threads();

    @Option(names = "--dry-run", order = 32, description = "Check the study and count its points, without running it.")
    boolean dryRun;

    Batch.Execution execution(OutputOptions output) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw DesignException.of("--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
        }
        Path folder = output.folder;
        return new Batch.Execution(
                Shard.parse(shard), threads, folder == null ? Optional.empty() : Optional.of(folder));
    }
}
