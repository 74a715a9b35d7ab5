package org.wavewright.solver.circuit.internal.nodal;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.product.BlockSweep;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.core.store.ContentKey;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.numerics.rational.RationalPiece;
import org.wavewright.solver.circuit.BlockDesigns;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.testing.benchmark.Timing;

/** Sweeps ladders at 1,001 frequencies, beside ngspice where it is installed, and blocks beside their direct solution. */
public final class CircuitBenchmark {
    private static final int POINTS = 1001;
    private static final int ELEMENTS = 2000;
    private static final double[] FREQUENCIES =
            IntStream.range(0, POINTS).mapToDouble(i -> 1e9 + 2e6 * i).toArray();

    private CircuitBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Circuits: ladders at 1,001 frequencies, with all S-parameters and delays");
        for (boolean lines : new boolean[] {false, true}) {
            String kind = lines ? "lines and capacitors" : "inductors and capacitors";
            Bench small = ladder(ELEMENTS, lines);
            Bench large = ladder(10 * ELEMENTS, lines);
            Timing own = Stopwatch.STANDARD.time(() -> small.solve("in out", FREQUENCIES));
            figures.time("2,000 " + kind, own.wall());
            compare(figures, small, own);
            Timing tenfold = Stopwatch.SLOW.time(() -> large.solve("in out", FREQUENCIES));
            figures.time("20,000 " + kind, tenfold.wall());
            figures.value("Time at ten times the size", tenfold.seconds() / own.seconds(), "times");
            double bytes = allocated(large);
            figures.value("Memory allocated for 20,000", bytes / 1e6, "MB");
            figures.value("Memory at ten times the size", bytes / allocated(small), "times");
        }
        var blocks = new Figures("Circuits: structures as blocks at 1,001 frequencies, with delays");
        sample(blocks, "Fin line through its cutoff", BlockDesigns.FIN_LINE);
        sample(blocks, "Meander of 40 strips", BlockDesigns.MEANDER);
        sample(blocks, "Comb of 140 fingers", BlockDesigns.COMB);
    }

    private static void sample(Figures figures, String name, BlockDesigns kind) throws Exception {
        var monitor = new NullProgressMonitor();
        Values values = kind.design();
        double[] sweep = Sweeps.frequencies(values.design().getAnalyses().get(0).getSweep(), values);
        BlockSource source = BlockDesigns.bare(values);
        var block = new StoredBlock(source, ContentKey.of(CircuitBenchmark.class, name), OptionalDouble.empty());
        Callable<SweptNetwork> adaptive = () -> new BlockSweep(block, sweep, sweep[0]).solve(monitor);
        Callable<Network> direct =
                () -> source.solve(SweptNetwork.withNeighbours(sweep), monitor).network();
        figures.time(
                name + ", sampled adaptively", Stopwatch.SLOW.time(adaptive).wall());
        figures.time(
                "The same by 3,003 direct solutions",
                Stopwatch.SLOW.time(direct).wall());
        SweptNetwork network = adaptive.call();
        figures.value("Solutions when sampled adaptively", network.solutions(), "");
        Network exact = direct.call();
        double difference = 0;
        for (int point = 0; point < exact.size(); point++) {
            double frequency = exact.frequency(point);
            Optional<RationalPiece> piece = network.pieceAt(frequency);
            if (piece.isPresent()) {
                double[] entries = piece.get().function().at(frequency).values();
                difference = Math.max(
                        difference,
                        exact.s(point, 1, 0)
                                .subtract(new Complex(entries[4], entries[5]))
                                .abs());
            }
        }
        figures.value("Largest difference in S21", difference, "");
    }

    private static void compare(Figures figures, Bench ladder, Timing own) throws Exception {
        if (!Ngspice.isInstalled()) {
            figures.note("The same in ngspice", "not installed");
            return;
        }
        Network network = ladder.solve("in out", FREQUENCIES).network();
        List<Double> times = new ArrayList<>();
        double difference = 0;
        for (int repeat = 0; repeat < 3; repeat++) {
            var run = Ngspice.run(ladder.wiring("in out"), FREQUENCIES[0], FREQUENCIES[POINTS - 1], POINTS);
            times.add(run.seconds());
            for (int point = 0; point < POINTS; point++) {
                difference = Math.max(
                        difference,
                        run.s21().get(point).subtract(network.s(point, 1, 0)).abs());
            }
        }
        Samples peer = Samples.of(times);
        figures.time("The same in ngspice: its AC analysis alone, S21 only", peer);
        figures.atLeast("Speed beside ngspice", peer.median() / own.seconds(), 2, "times");
        figures.value("Largest difference in S21", difference, "");
    }

    /** All that one frequency allocates, which bounds what a sweep holds at once. */
    private static double allocated(Bench ladder) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        ladder.solve("in out", FREQUENCIES[0]);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** No two sections are alike, so nothing is gained from repetition. */
    private static Bench ladder(int elements, boolean lines) {
        var random = new Random(1);
        var bench = new Bench();
        int sections = elements / 2;
        for (int i = 0; i < sections; i++) {
            String far = i + 1 == sections ? "out" : "n" + (i + 1);
            String ends = (i == 0 ? "in" : "n" + i) + " " + far;
            double spread = 1 + 0.01 * random.nextDouble();
            if (lines) {
                bench.line(70, 20 * spread, ends).add(new Device.Capacitor(0.5e-12), far + " 0");
            } else {
                bench.add(new Device.Inductor(2.5e-9 * spread), ends).add(new Device.Capacitor(1e-12), far + " 0");
            }
        }
        return bench;
    }
}
