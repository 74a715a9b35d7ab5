package org.wavewright.solver.crosssection;

import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.result.Result;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.results.BoundaryElementSolver;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.ProcessCost;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Stopwatch;

/** Cohn's coupled stripline beside atlc, where that is installed; then rows of 5 and 50 conductors. */
public final class CrossSectionBenchmark {
    private static final Pattern IMPEDANCES = Pattern.compile("Zodd=\\s*(\\S+)\\s+Zeven=\\s*(\\S+)");

    private record Peer(double seconds, double even, double odd) {}

    private CrossSectionBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        cohn();
        rows();
        symmetry();
        shapes();
    }

    private static void shapes() throws Exception {
        var figures = new Figures("Cross-section: etched copper strips under solder mask, to 0.1 %");
        Values design = Solve.example("coated_pair.wws");
        figures.time(
                "`coated_pair.wws` with two field pictures, warm",
                Stopwatch.STANDARD.time(() -> analyse(design)).wall());
        figures.time(
                "The same, whole process",
                ProcessCost.of(3, command("coated_pair.wws")).seconds());
        for (int count : new int[] {1, 10}) {
            Stopwatch stopwatch = count > 1 ? Stopwatch.SLOW : Stopwatch.STANDARD;
            SectionShapes row = ShapedSections.coated(count, 0.02, ShapedSections.COPPER);
            String name = count + (count > 1 ? " strips" : " strip");
            figures.time(
                    name + ": static matrices",
                    stopwatch.time(() -> ShapedSections.solve(row, 1e-3)).wall());
            figures.time(
                    name + ": R and L from DC to 110 GHz",
                    (count > 1 ? new Stopwatch(Duration.ZERO, Duration.ZERO, 1) : stopwatch)
                            .time(() -> FromDirectCurrentTest.solve(row, 110e9))
                            .wall());
        }
        SectionGeometry bars = Sections.ofCopper(Sections.microstrip(2, 0.6, 0.3, 0.635, 0.017, 9.8));
        figures.time(
                "For comparison, a bare rectangular pair",
                Stopwatch.STANDARD.time(() -> solve(bars)).wall());
        figures.time(
                "The same with its interfaces meshed, as for any shape",
                Stopwatch.STANDARD
                        .time(() -> ShapedSections.solveAsShapes(bars, 1e-3))
                        .wall());
    }

    private static void symmetry() throws Exception {
        var figures = new Figures("Cross-section: mirror symmetry, on 20 thick microstrips");
        List<Region> strips = new ArrayList<>(Sections.row(20, 0.6, 0.3, 0.635, 0.017));
        SectionGeometry mirrored = Sections.open(strips, Sections.layer(0.635, 9.8));
        strips.set(0, Sections.bar("moved", -1e-4, 0.635, 0.6, 0.017));
        SectionGeometry lopsided = Sections.open(strips, Sections.layer(0.635, 9.8));
        figures.time("Symmetric", Stopwatch.SLOW.time(() -> solve(mirrored)).wall());
        figures.time(
                "One strip moved by 0.1 µm",
                Stopwatch.SLOW.time(() -> solve(lopsided)).wall());
    }

    private static void cohn() throws Exception {
        var figures = new Figures("Cross-section: Cohn's coupled stripline (w 1, s 0.25, b 2 mm, εr 2.2)");
        SectionGeometry geometry = stripline(2, 1, 0.25, 2, 0, 2.2);
        List<LineMode> modes = solve(geometry).modes();
        figures.atMost(
                "Error of the worse mode",
                percentOff(modes.get(0).impedance(), modes.get(1).impedance()),
                0.1,
                "%");
        figures.time(
                "Matrices and modes, warm",
                Stopwatch.STANDARD.time(() -> solve(geometry)).wall());
        Values design = Solve.example("coupled_stripline.wws", "t=0");
        Samples warm = Stopwatch.STANDARD.time(() -> analyse(design)).wall();
        figures.time("The whole analysis with two field pictures, warm", warm);
        ProcessCost process = ProcessCost.of(5, command("coupled_stripline.wws", "t=0"));
        figures.time("`./wavewright run`, whole process", process.seconds());
        Optional<Peer> peer = atlc();
        if (peer.isEmpty()) {
            figures.note("atlc", "not installed");
            return;
        }
        figures.value("atlc on a bitmap made with `-b 18`, whole process", peer.get().seconds, "s");
        figures.value("atlc's error of the worse mode", percentOff(peer.get().even, peer.get().odd), "%");
        figures.atLeast("Faster than atlc: the whole analysis, warm", peer.get().seconds / warm.median(), 500, "times");
        figures.atLeast(
                "Faster than atlc: whole process",
                peer.get().seconds / process.seconds().median(),
                3,
                "times");
    }

    private static void rows() throws Exception {
        var figures = new Figures("Cross-section: rows of conductors, to 0.1 %");
        for (int count : new int[] {5, 50}) {
            Stopwatch stopwatch = count > 5 ? Stopwatch.SLOW : Stopwatch.STANDARD;
            for (String band : List.of("x", "s")) {
                String file = "comb_section_" + band + "_band.wws";
                String name = count + (band.equals("x") ? " thin strips in one dielectric" : " bars on a layer");
                Values design = Solve.example(file, "n=" + count);
                figures.time(
                        name + " (`" + file + "`), warm",
                        stopwatch.time(() -> analyse(design)).wall());
                ProcessCost process = ProcessCost.of(1, command(file, "n=" + count));
                figures.time(name + ", whole process", process.seconds());
                figures.value(name + ", peak memory", process.peakBytes() / 1e6, "MB");
            }
        }
    }

    /** Reads the model and solves. Outside Equinox, looking the solver up would take longer than both. */
    private static Result analyse(Values design) {
        return new BoundaryElementSolver()
                .prepare(design.design().getAnalyses().get(0), design)
                .run(new NullProgressMonitor());
    }

    private static List<String> command(String example, String... settings) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.root().resolve("wavewright").toString(),
                "run",
                "--no-store",
                Checkout.example(example).toString(),
                "--format",
                "csv"));
        for (String setting : settings) {
            command.addAll(List.of("--set", setting));
        }
        return command;
    }

    private static double percentOff(double even, double odd) {
        return 100
                * Math.max(
                        Math.abs(even / ClosedForms.coupledStripline(1, 0.25, 2, 2.2, true) - 1),
                        Math.abs(odd / ClosedForms.coupledStripline(1, 0.25, 2, 2.2, false) - 1));
    }

    /** Times atlc without the making of its bitmap, and tells it to write no pictures. */
    private static Optional<Peer> atlc() throws IOException, InterruptedException {
        boolean installed = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "atlc")));
        if (!installed) {
            return Optional.empty();
        }
        Path bitmap = Files.createTempFile("coupler", ".bmp");
        try {
            output("create_bmp_for_stripline_coupler", "-b", "18", "2", "1", "0.25", "2.2", bitmap.toString());
            long start = System.nanoTime();
            String printed = output("atlc", "-s", "-S", "-d", "ac82ac=2.2", bitmap.toString());
            double seconds = 1e-9 * (System.nanoTime() - start);
            Matcher found = IMPEDANCES.matcher(printed);
            if (!found.find()) {
                throw new IOException("atlc printed no impedances: " + printed);
            }
            return Optional.of(
                    new Peer(seconds, Double.parseDouble(found.group(2)), Double.parseDouble(found.group(1))));
        } finally {
            Files.deleteIfExists(bitmap);
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream stream = process.getInputStream()) {
            String printed = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(command[0] + " failed: " + printed);
            }
            return printed;
        }
    }
}
