package org.wavewright.testing.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.testing.Checkout;

/**
 * A run of openEMS by one of our scripts.
 *
 * @param frequency that the script looks for, in hertz
 * @param seconds for the whole process
 * @param solvingSeconds without the start of Python and the analysis of the record
 */
public record OpenEms(double frequency, double seconds, double solvingSeconds) {
    /** Debian installs the bindings for its own Python only. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final int NOT_INSTALLED = 3;

    /**
     * Runs it on a graded mesh, if it is installed.
     *
     * @param path of the script in the checkout
     * @param cell at the metal's edges, in millimetres
     */
    public static Optional<OpenEms> run(String path, double cell) throws IOException, InterruptedException {
        if (!Files.isExecutable(Path.of(PYTHON))) {
            return Optional.empty();
        }
        Path script = Checkout.root().resolve(path);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(PYTHON, script.toString(), Double.toString(cell))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() == NOT_INSTALLED) {
            return Optional.empty();
        }
        double seconds = 1e-9 * (System.nanoTime() - start);
        return Optional.of(
                new OpenEms(number("frequency (\\S+)", output), seconds, number("(?m)^seconds (\\S+)", output)));
    }

    private static double number(String pattern, String output) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(output);
        if (!matcher.find()) {
            throw new IOException("openEMS failed:\n" + output);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
