package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wavewright.studies.Batch;
import org.wavewright.studies.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins shards. */
@Command(description = "Join the shards of a sweep or tolerance study into the output of the whole.")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder or folders that the shards had as --out.")
    List<Path> folders = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        Merge merge = Merge.of(folders);
        new BatchRun(output, terminal).run(merge.batch(), Batch.Execution.standard(), merge.values());
    }
}
