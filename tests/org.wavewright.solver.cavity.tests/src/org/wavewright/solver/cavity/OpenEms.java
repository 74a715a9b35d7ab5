package org.wavewright.solver.cavity;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.testing.Checkout;

/**
 * A run of openEMS on the example fin-line cavity.
 *
 * @param frequency of the lowest resonance, in hertz
 * @param seconds for the whole process
 * @param solvingSeconds without the start of Python and the harmonic inversion
 */
record OpenEms(double frequency, double seconds, double solvingSeconds) {
    /** Debian installs the bindings for its own Python only. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final int NOT_INSTALLED = 3;

    /** Runs it on a graded mesh, given the cell at the edge in millimetres, if it is installed. */
    static Optional<OpenEms> run(double cell) throws IOException, InterruptedException {
        if (!Files.isExecutable(Path.of(PYTHON))) {
            return Optional.empty();
        }
        Path script = Checkout.root().resolve("tests/org.wavewright.solver.cavity.tests/openems_fin_line.py");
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
