package org.wavewright.cli;

import java.util.Optional;
import org.wavewright.core.store.Store;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The option of every verb that solves, to do without stored results. */
final class StoreOptions {
    private static final String NO_STORE = "--no-store";

    @Option(names = NO_STORE, order = 80, description = "Neither read nor write stored results.")
    boolean none;

    /** Gives this process its store. Even without a folder, one run computes nothing twice. */
    static void apply(ParseResult verb, Terminal terminal) {
        Store.use(Store.forOneCommand(
                verb.hasMatchedOption(NO_STORE) ? Optional.empty() : Store.usualFolder(), terminal::note));
    }
}
