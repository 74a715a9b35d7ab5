package org.wavewright.solver.circuit.internal.nodal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.circuit.internal.spice.SpiceWriter;
import org.wavewright.solver.circuit.internal.wiring.Wiring;
import org.wavewright.testing.Peers;

/** Runs ngspice's AC analysis on an exported two-port between 50 ohm ports. */
public final class Ngspice {
    /**
     * One run.
     *
     * @param seconds the time of the analysis alone, as ngspice reports it
     */
    public record Run(List<Complex> s21, double seconds) {}

    private Ngspice() {}

    public static boolean isInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ngspice")));
    }

    public static Run run(Wiring wiring, double from, double to, int points) throws IOException, InterruptedException {
        var writer = new SpiceWriter();
        String name = writer.define(wiring);
        String deck = "test\n" + writer.text() + "X1 in out " + name + "\n" + """
                V1 source 0 dc 0 ac 2
                R1 source in 50
                R2 out 0 50
                .options noopac
                .control
                set numdgt=15
                save out
                ac lin %s %s %s
                rusage all
                print col real(out) imag(out)
                quit
                .endc
                .end
                """.formatted(points, from, to);
        return parse(output(deck));
    }

    /** Ends the test that calls it, if ngspice is missing. */
    public static void require() {
        if (!isInstalled()) {
            Peers.missing("ngspice");
        }
    }

    /** Runs an exported deck, changed only to print every digit, and returns the port voltages by frequency. */
    public static SortedMap<Double, List<Complex>> voltages(String deck) throws IOException, InterruptedException {
        String output = output(deck.replace("\n.end\n", "\n.control\nset width=400\nset numdgt=15\n.endc\n.end\n"));
        var voltages = new TreeMap<Double, List<Complex>>();
        for (String line :
                output.lines().filter(row -> row.matches("\\d+\\t.*")).toList()) {
            double[] numbers = Stream.of(line.strip().split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            voltages.put(
                    numbers[1],
                    IntStream.range(1, numbers.length / 2)
                            .mapToObj(i -> new Complex(numbers[2 * i], numbers[2 * i + 1]))
                            .toList());
        }
        if (voltages.isEmpty()) {
            throw new IOException("ngspice gave no result:\n" + output + deck);
        }
        return voltages;
    }

    private static String output(String deck) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("circuit", ".cir"), deck);
        try {
            Process process = new ProcessBuilder("ngspice", "-n", "-b", file.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output;
        } finally {
            Files.delete(file);
        }
    }

    private static Run parse(String output) throws IOException {
        List<Complex> s21 = Pattern.compile("(?m)^\\d+\\t\\S+\\t(\\S+)\\t(\\S+)")
                .matcher(output)
                .results()
                .map(row -> new Complex(Double.parseDouble(row.group(1)), Double.parseDouble(row.group(2))))
                .toList();
        Matcher time = Pattern.compile("AC analysis time = (\\S+)").matcher(output);
        if (s21.isEmpty() || !time.find()) {
            throw new IOException("ngspice gave no result:\n" + output);
        }
        return new Run(s21, Double.parseDouble(time.group(1)));
    }
}
