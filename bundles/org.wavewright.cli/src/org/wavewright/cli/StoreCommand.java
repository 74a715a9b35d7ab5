package org.wavewright.cli;

import java.io.IOException;
import org.wavewright.core.store.Store;
import org.wavewright.core.store.StoreFolder;
import org.wavewright.model.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows or empties the store. */
@Command(description = "Show where results are stored and how much room they take, or clear them.")
final class StoreCommand extends Subcommand {
    @Option(names = "--clear", description = "Delete the stored results. They are computed again when needed.")
    boolean clear;

    @Override
    void run(Terminal terminal) throws IOException {
        StoreFolder folder =
                Store.shared().folder().orElseThrow(() -> new IOException("there is no folder for stored results"));
        try {
            if (clear) {
                Store.shared().clear();
            }
            terminal.out().println(Terminal.printable(folder.path() + ": " + folder.summary()));
        } catch (IOException e) {
            throw new IOException("cannot " + (clear ? "clear " : "read ") + AtomicFiles.describe(e), e);
        }
    }
}
