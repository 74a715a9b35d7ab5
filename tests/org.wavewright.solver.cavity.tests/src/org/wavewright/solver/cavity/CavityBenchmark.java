package org.wavewright.solver.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.TlmSolver;
import org.wavewright.solver.cavity.internal.resonance.Wanted;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.OpenEms;
import org.wavewright.testing.benchmark.ProcessCost;
import org.wavewright.testing.benchmark.Samples;

/** TLM on the example fin-line cavity, beside openEMS where it is installed. */
public final class CavityBenchmark {
    private static final String EXAMPLE = "cavity_fin_line.wws";
    private static final String PEER = "tests/org.wavewright.solver.cavity.tests/openems_fin_line.py";
    private static final double TRUE_FREQUENCY = 18.3994e9;
    private static final String RATE = "million a second";

    /** The cells at the fin's edge, in mm, with which openEMS comes within about 0.1 % and 0.03 %. */
    private static final List<Double> PEER_CELLS = List.of(0.1, 0.025);

    /** Our settings, cheapest first. The first runs the fewest meshes that can be extrapolated. */
    private static final List<String> TOLERANCES = List.of("5 %", "0.1 %", "0.03 %", "0.01 %");

    /** A peer's run that is shorter than this is repeated, and the median counts. */
    private static final double REPEATED_BELOW_SECONDS = 5;

    private CavityBenchmark() {}

    /** With the argument "quick", only compares with openEMS, and only at the larger error. */
    public static void main(String[] arguments) throws Exception {
        boolean quick = List.of(arguments).contains("quick");
        var comparison = new Figures("Cavities: the fin-line example's lowest mode, beside openEMS at equal error");
        for (double cell : quick ? PEER_CELLS.subList(0, 1) : PEER_CELLS) {
            atEqualError(comparison, cell);
        }
        if (quick) {
            return;
        }
        wholeProcess(new Figures("Cavities: the fin-line example, whole process"));
        var figures = new Figures("Cavities: time stepping");
        stepping(figures);
        figures.atMost("Time to cancel a long run on cubes of 0.15 mm", secondsToCancel(), 1, "s");
    }

    private static void wholeProcess(Figures figures) throws Exception {
        ProcessCost own = ProcessCost.of(5, command());
        double lowest = Solve.first(Solve.example(EXAMPLE)).tables().get(0).number(0, "frequency_hz");
        figures.time("`wavewright run examples/" + EXAMPLE + " --format csv`: six modes", own.seconds());
        figures.atMost("Error of the lowest", Math.abs(percentOff(lowest)), 0.1, "%");
        figures.value("Peak memory", own.peakBytes() / 1e6, "MB");
    }

    /** openEMS sets the error, and we take our cheapest setting that is at least as close. Both use two threads. */
    private static void atEqualError(Figures figures, double cell) throws Exception {
        String name = "openEMS, graded from " + cell + " mm, told the mode's symmetry";
        Optional<OpenEms> first = OpenEms.run(PEER, cell);
        if (first.isEmpty()) {
            figures.note(name, "not installed");
            return;
        }
        var runs = new ArrayList<>(List.of(first.get()));
        while (first.get().seconds() < REPEATED_BELOW_SECONDS && runs.size() < 3) {
            runs.add(OpenEms.run(PEER, cell).orElseThrow());
        }
        Samples peer = Samples.of(runs.stream().map(OpenEms::seconds).toList());
        double level = Math.abs(percentOff(first.get().frequency()));
        figures.time(String.format(Locale.ROOT, "%s: %.3f %% off, whole process", name, level), peer);
        figures.time(
                "Of that, solving",
                Samples.of(runs.stream().map(OpenEms::solvingSeconds).toList()));
        for (String tolerance : TOLERANCES) {
            String setting = "tolerance=" + tolerance;
            double error = Math.abs(percentOff(Solve.first(Solve.example(EXAMPLE, "modes=1", setting))
                    .tables()
                    .get(0)
                    .number(0, "frequency_hz")));
            if (error <= level) {
                Samples own = ProcessCost.of(3, command("--analysis", "tlm", "--set", "modes=1", "--set", setting))
                        .seconds();
                figures.time(
                        String.format(
                                Locale.ROOT,
                                "Ours, tolerance %s, all symmetries: %.3f %% off, whole process",
                                tolerance,
                                error),
                        own);
                figures.atMost("Our time over that of openEMS", own.median() / peer.median(), 1, "");
                return;
            }
        }
        figures.note("Ours", "no setting comes as close");
    }

    private static List<String> command(String... options) {
        String script = System.getProperty("wavewright.home") + "/wavewright";
        return Stream.concat(
                        Stream.of(
                                script,
                                "run",
                                "--no-store",
                                Checkout.example(EXAMPLE).toString(),
                                "--format",
                                "csv"),
                        Stream.of(options))
                .toList();
    }

    private static void stepping(Figures figures) throws Exception {
        Mesh small = Throughput.graded(6);
        Mesh large = Throughput.graded(13);
        Throughput alone = Throughput.of(small, 1);
        Throughput paired = Throughput.of(small, 2);
        Throughput tenfold = Throughput.of(large, 2);
        Throughput cubic = Throughput.of(Throughput.cubic(0.1e-3), 2);
        figures.value(
                "Cell updates, graded mesh of " + cells(small) + ", one thread", alone.updatesPerSecond() / 1e6, RATE);
        figures.atLeast(
                "Gain from vector instructions, against `-XX:-UseSuperWord`",
                alone.updatesPerSecond() / Throughput.withoutVectors(),
                2,
                "times");
        figures.value("Cell updates, two threads", paired.updatesPerSecond() / 1e6, RATE);
        figures.value("Gain from the second core", paired.updatesPerSecond() / alone.updatesPerSecond(), "times");
        figures.value(
                "Time of a step at ten times the size, " + cells(large),
                paired.updatesPerSecond() / tenfold.updatesPerSecond() * large.cells() / small.cells(),
                "times");
        figures.value(
                "Memory at ten times the size",
                tenfold.bytesPerCell() * large.cells() / paired.bytesPerCell() / small.cells(),
                "times");
        figures.value("Memory for a cell with stubs", tenfold.bytesPerCell(), "bytes");
        figures.value(
                "Cell updates, cubes of 0.1 mm (no stubs in air), two threads", cubic.updatesPerSecond() / 1e6, RATE);
        figures.value("Memory for a cell of that mesh", cubic.bytesPerCell(), "bytes");
    }

    private static double secondsToCancel() throws InterruptedException {
        var monitor = new NullProgressMonitor();
        TlmSettings settings =
                TlmSettings.of(Wanted.lowest(1), 1e-3).withUniformCell(0.15e-3).withoutSymmetry();
        var run = CompletableFuture.runAsync(
                () -> TlmSolver.solve(HoeferCavities.CASES.get(4).cavity(), settings, monitor));
        Thread.sleep(3000);
        long start = System.nanoTime();
        monitor.setCanceled(true);
        boolean cancelled = run.handle(
                        (done, failure) -> failure != null && failure.getCause() instanceof OperationCanceledException)
                .join();
        return cancelled ? 1e-9 * (System.nanoTime() - start) : Double.NaN;
    }

    private static String cells(Mesh mesh) {
        return String.format(Locale.ROOT, "%,d cells", mesh.cells());
    }

    private static double percentOff(double frequency) {
        return 100 * (frequency / TRUE_FREQUENCY - 1);
    }
}
