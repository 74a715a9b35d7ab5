package org.wavewright.solver.planar.internal.slowwave;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavewright.model.Design;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.ProcessCost;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.testing.benchmark.Timing;

/** The meander's whole dispersion in full wave, and the cost of a cell against its unknowns. */
public final class PeriodicBenchmark {
    private static final int RUNS = 5;

    private PeriodicBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Periodic lines in full wave");
        ProcessCost quasiTem = ProcessCost.of(RUNS, command(Checkout.example("meander.wws")));
        ProcessCost fullWave = ProcessCost.of(RUNS, command(Checkout.example("meander_full_wave.wws")));
        figures.time("`run meander.wws`, whole process", quasiTem.seconds());
        figures.time(
                "`run meander_full_wave.wws`: two branches at 17 phases, and the quasi-TEM ones", fullWave.seconds());
        figures.atMost(
                "Their ratio", fullWave.seconds().median() / quasiTem.seconds().median(), 3, "×");
        Design design = Solve.example("meander_full_wave.wws").design();
        int[] drags = {0};
        Timing drag =
                Stopwatch.STANDARD.time(() -> Solve.first(Values.of(design, Map.of("w", 1143 + drags[0]++ + " um"))));
        figures.time("The same, warm, as a dimension is dragged", drag.wall(), 1);
        figures.value(
                "Its processor time over its time on the clock", drag.cpu().median() / drag.seconds(), "×");
        for (int fingers : new int[] {1, 3, 11}) {
            scale(figures, fingers, fingers == 11);
        }
    }

    private static void scale(Figures figures, int fingers, boolean alsoOnOneCore) throws Exception {
        Path file = Files.createTempFile("fingers", ".wws");
        try {
            Files.writeString(
                    file,
                    "<wave:Design xmlns:wave=\"urn:wavewright:model:1\" name=\"Fingers\""
                            + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">" + cell(fingers)
                            + "</wave:Design>");
            String basis =
                    Solve.first(Solve.design(cell(fingers))).errorEstimate().basis();
            String name =
                    "A cell of unequal fingers with " + basis.substring(basis.indexOf("; ") + 2) + ", at 6 phases";
            ProcessCost cost = ProcessCost.of(1, command(file));
            figures.time(name + ", whole process", cost.seconds());
            figures.value("Its peak memory", cost.peakBytes() / 1e6, "MB");
            if (alsoOnOneCore && Files.isExecutable(Path.of("/usr/bin/taskset"))) {
                var pinned = new ArrayList<>(List.of("/usr/bin/taskset", "-c", "0"));
                pinned.addAll(command(file));
                figures.value(
                        "Its gain from the second core",
                        ProcessCost.of(1, pinned).seconds().median()
                                / cost.seconds().median(),
                        "×");
            }
        } finally {
            Files.delete(file);
        }
    }

    /** No two fingers are alike, and there is no symmetry, so nothing is saved. */
    private static String cell(int fingers) {
        String rectangles = IntStream.range(0, fingers)
                .mapToObj(n ->
                        "<figure xsi:type=\"wave:Rectangle\" name=\"f%d\" x=\"%d um\" y=\"500 um\" width=\"1 mm\" height=\"%d um\"/>"
                                .formatted(n, 2000 * n + 500, 5000 + 7 * n))
                .collect(Collectors.joining());
        return """
                <dielectric name="alumina" permittivity="9.8"/>
                <structure xsi:type="wave:PlanarLayout" name="cell" covered="true" period="%d mm" yFrom="0" yTo="6.5 mm">
                  <layer name="board" thickness="1 mm" dielectric="alumina"/>
                  <layer name="air" thickness="2 mm"/>
                  <pattern name="fingers" on="board">%s</pattern>
                </structure>
                <analysis name="waves" structure="cell">
                  <sweep from="15 deg" to="165 deg" points="6"/>
                </analysis>""".formatted(2 * fingers, rectangles);
    }

    private static List<String> command(Path design) {
        return List.of(
                Checkout.root().resolve("wavewright").toString(),
                "run",
                design.toString(),
                "--no-store",
                "--format",
                "csv");
    }
}
