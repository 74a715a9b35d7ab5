package org.wavewright.launcher;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the product again, in another process. */
public final class Relaunch {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Relaunch() {}

    /** A process with the same Java and options as this one, and these arguments. */
    public static ProcessBuilder with(String... arguments) {
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        return new ProcessBuilder(command(System.getProperty("os.name"), options, List.of(arguments)));
    }

    static List<String> command(String system, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        // Cocoa needs this, and Java leaves it out of the options that it reports.
        if (system.startsWith("Mac") && IdeRequest.parse(arguments).isPresent()) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return command;
    }
}
