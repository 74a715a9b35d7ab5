package org.wavewright.cli;

import java.io.IOException;
import org.wavewright.model.Study;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Mixin;

/** A verb whose study solves many independent points. */
abstract class BatchCommand extends StudyCommand {
    @Mixin
    BatchOptions batch = new BatchOptions();

    @Override
    final void run(Study study, Values values, Terminal terminal) throws IOException {
        var run = new BatchRun(output, terminal);
        if (batch.dryRun) {
            run.check(study, batch.execution(output), values);
        } else {
            run.run(study, batch.execution(output), values);
        }
    }
}
