package org.wavewright.launcher;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The entry point of the start scripts. */
public final class Main {
    private Main() {}

    /** Opens the IDE or runs a command, and exits with its status. */
    public static void main(String[] args) {
        // The product speaks English alone. Java's own messages, digits and letter case must not differ from it.
        Locale.setDefault(Locale.US);
        System.setOut(utf8(FileDescriptor.out));
        System.setErr(utf8(FileDescriptor.err));
        int status;
        try {
            Installation installation = Installation.fromSystemProperties();
            System.getProperties()
                    .putIfAbsent(
                            "wavewright.store",
                            Folders.store(Path.of(System.getProperty("user.home")), System.getenv())
                                    .toString());
            // Bundles use the cache too, and it may have had to be another folder than the script named.
            System.setProperty("wavewright.cache", installation.cache().toString());
            Optional<IdeRequest> ide = IdeRequest.parse(List.of(args));
            status = ide.isPresent() ? IdeLaunch.run(installation, ide.get()) : CommandLaunch.run(installation, args);
        } catch (FileSystemException failure) {
            System.err.println("wavewright: " + (failure.getReason() == null ? failure : failure.getMessage()));
            status = 1;
        } catch (Exception | LinkageError failure) {
            System.err.println("wavewright: " + failure);
            status = 1;
        }
        System.out.flush();
        System.err.flush();
        System.exit(status);
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), true, StandardCharsets.UTF_8);
    }
}
