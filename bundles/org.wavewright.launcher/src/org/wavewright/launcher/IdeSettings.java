package org.wavewright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The preferences that belong to no workspace, such as the list of recent ones. Eclipse keeps them in the saved state,
 * so a copy beside it lets them outlast a state that is made again.
 */
final class IdeSettings {
    private static final String IN_STATE = ".settings";
    private static final String IN_CACHE = "settings";

    private IdeSettings() {}

    static void restore(Path state) {
        copy(state.resolveSibling(IN_CACHE), state.resolve(IN_STATE));
    }

    static void keep(Path state) {
        copy(state.resolve(IN_STATE), state.resolveSibling(IN_CACHE));
    }

    private static void copy(Path from, Path to) {
        for (Path file : Folders.list(from)) {
            try {
                Files.copy(
                        file,
                        Files.createDirectories(to).resolve(file.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException refused) {
                // Eclipse has a default for each.
            }
        }
    }
}
