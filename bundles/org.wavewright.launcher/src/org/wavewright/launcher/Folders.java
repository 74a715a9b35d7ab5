package org.wavewright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes and removes the launcher's working folders. */
final class Folders {
    private Folders() {}

    /** The folder of stored results. It is the user's own, and outlasts any one build of the product. */
    static Path store(Path userHome, Map<String, String> environment) {
        return named(environment, "WAVEWRIGHT_STORE")
                .orElse(named(environment, "XDG_CACHE_HOME")
                        .or(() -> named(environment, "LOCALAPPDATA"))
                        .orElse(userHome.resolve(".cache"))
                        .resolve("wavewright")
                        .resolve("store"));
    }

    /** The folder in a variable of the environment, if that is set. */
    static Optional<Path> named(Map<String, String> environment, String variable) {
        String value = environment.getOrDefault(variable, "");
        return value.isEmpty()
                ? Optional.empty()
                : Optional.of(Path.of(value).toAbsolutePath().normalize());
    }

    /** Creates a folder if need be, and tells whether it can be written to. */
    static boolean makeWritable(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException refused) {
            return false;
        }
    }

    /** Has a folder removed when Java exits, if it is still there, and returns it. */
    static Path deleteAtExit(Path folder) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        return folder;
    }

    /** Returns what a folder holds, by name, or nothing if it cannot be read. */
    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Removes as much of a folder as can be. It follows no link. */
    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // Another process was quicker.
        }
    }
}
