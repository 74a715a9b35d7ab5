package org.wavewright.solver.planar.internal.network;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.OpenEms;
import org.wavewright.testing.benchmark.ProcessCost;

/** The Planar engine between ports, beside openEMS where it is installed. */
public final class PlanarPortsBenchmark {
    private static final String FILTER = "microstrip_low_pass.wws";
    private static final String MEANDER = "meander_with_feeds.wws";
    private static final String PEER = "tests/org.wavewright.solver.planar.tests/openems_low_pass.py";
    private static final double PEER_CELL = 0.2;

    /** On which openEMS and Palace agree, in hertz. */
    private static final double FIRST_ZERO = 7.03e9;

    private PlanarPortsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        besidePeer(new Figures("Planar layouts between ports: the low-pass filter at 201 frequencies, beside openEMS"));
        var figures = new Figures("Planar layouts between ports: size and cores");
        for (int strips : new int[] {2, 8, 24}) {
            ofSize(figures, strips);
        }
        double[] frequencies =
                IntStream.rangeClosed(1, 200).mapToDouble(i -> i * 1e8).toArray();
        seconds(2, frequencies);
        double paired = seconds(2, frequencies);
        figures.value("The filter up to 20 GHz, warm, on two cores", paired, "s");
        figures.value("Gain from the second core", seconds(1, frequencies) / paired, "times");
    }

    private static void besidePeer(Figures figures) throws Exception {
        ProcessCost own = ProcessCost.of(5, command(FILTER));
        Network network = Solve.first(Solve.example(FILTER))
                .networks()
                .values()
                .iterator()
                .next();
        figures.time("`wavewright run examples/" + FILTER + " --format csv`, whole process", own.seconds());
        figures.atMost("Error of the first zero", percentOff(Layouts.zeros(network)[0]), 0.5, "%");
        figures.value("Peak memory", own.peakBytes() / 1e6, "MB");
        String name = "openEMS, graded from " + PEER_CELL + " mm";
        Optional<OpenEms> peer = OpenEms.run(PEER, PEER_CELL);
        if (peer.isEmpty()) {
            figures.note(name, "not installed");
            return;
        }
        figures.value(name + ", whole process", peer.get().seconds(), "s");
        figures.value("Of that, solving", peer.get().solvingSeconds(), "s");
        figures.value("Error of its first zero", percentOff(peer.get().frequency()), "%");
        figures.atLeast(
                "Its time over ours", peer.get().seconds() / own.seconds().median(), 5, "times");
    }

    /** The tolerance is so loose that the first basis is the last. */
    private static void ofSize(Figures figures, int strips) throws Exception {
        String count = "strips=" + strips;
        Values values = Solve.example(MEANDER, count);
        var shapes = (PlanarShapes)
                StructureShapes.of(values.design().getStructures().get(0), values);
        int unknowns = Basis.of(LayoutProblem.of(shapes, 1e9, 4e9).mesh(), 1).size();
        ProcessCost cost = ProcessCost.of(
                1,
                command(
                        MEANDER,
                        "--analysis",
                        "full_wave",
                        "--set",
                        count,
                        "--set",
                        "points=3",
                        "--set",
                        "f_start=1 GHz",
                        "--set",
                        "tolerance=20 %"));
        String name = String.format(Locale.ROOT, "Meander of %d strips, %,d unknowns", strips, unknowns);
        figures.time(name + ": four frequencies, whole process", cost.seconds());
        figures.value("Its peak memory", cost.peakBytes() / 1e6, "MB");
    }

    private static double seconds(int cores, double[] frequencies) {
        var pool = new ForkJoinPool(cores);
        long start = System.nanoTime();
        pool.submit(() -> Layouts.lowPass(3).sweep(0.1, frequencies)).join();
        pool.shutdown();
        return 1e-9 * (System.nanoTime() - start);
    }

    private static List<String> command(String example, String... options) {
        String script = System.getProperty("wavewright.home") + "/wavewright";
        return Stream.concat(
                        Stream.of(
                                script,
                                "run",
                                "--no-store",
                                Checkout.example(example).toString(),
                                "--format",
                                "csv"),
                        Stream.of(options))
                .toList();
    }

    private static double percentOff(double frequency) {
        return 100 * Math.abs(frequency / FIRST_ZERO - 1);
    }
}
