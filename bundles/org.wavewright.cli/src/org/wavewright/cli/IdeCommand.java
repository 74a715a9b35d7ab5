package org.wavewright.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.problem.DesignException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help for {@code ide}. The start script starts the workbench itself, since that is another application. */
@Command(description = "Open the IDE.")
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A file to open, also from outside the workspace.")
    @Nullable
    Path file;

    @Option(names = "--workspace", paramLabel = "DIR", description = "The folder that holds your projects.")
    @Nullable
    Path workspace;

    @Option(
            names = "--sirius",
            description = "In a checkout: build and open the edition with the Sirius diagram editors.")
    boolean sirius;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    void run(Terminal terminal) {
        if (sirius) {
            throw DesignException.of("--sirius chooses the edition in a checkout, but this product is already built;"
                    + " leave it out to open the edition that you have");
        }
        throw DesignException.of("start the IDE through the wavewright script, with 'ide' as its first argument");
    }
}
