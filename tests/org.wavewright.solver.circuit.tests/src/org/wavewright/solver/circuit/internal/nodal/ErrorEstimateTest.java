package org.wavewright.solver.circuit.internal.nodal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** The estimate covers the true error of S, whatever its source. The property {@code trials} multiplies the seeds. */
class ErrorEstimateTest {
    private static final int TRIALS = 150 * Integer.getInteger("trials", 1);

    private final List<String> misses = new ArrayList<>();
    private final List<Double> overshoots = new ArrayList<>();

    @Test
    void itCoversRoundingOverManyDecadesOfValuesAndFrequency() {
        for (int seed = 0; seed < TRIALS; seed++) {
            var random = new Random(mixed(seed));
            Wiring wiring = circuit(random, 1 + random.nextInt(5)).wiring("1 2");
            double[] frequencies = DoubleStream.generate(() -> decades(random, 0, 12))
                    .limit(1 + random.nextInt(3))
                    .sorted()
                    .toArray();
            CircuitResponse found = solve(wiring, frequencies);
            for (int point = 0; point < frequencies.length; point++) {
                compare(seed, found, point, DenseReference.solve(wiring, frequencies[point]));
            }
        }
        assertCovered(1e3);
    }

    @Test
    void itCoversTheLimitAtZeroHertz() {
        for (int seed = 0; seed < TRIALS; seed++) {
            var random = new Random(mixed(seed));
            Wiring wiring = circuit(random, 1 + random.nextInt(5)).wiring("1 2");
            compare(seed, solve(wiring, 0), 0, DenseReference.solve(wiring, 1e-30));
        }
        assertCovered(1e6);
    }

    /** A line of up to 100 wavelengths whose speed and impedance are off by what it states, in a resonator of any Q. */
    @Test
    void itCoversTheErrorOfAStructureBlock() {
        for (int seed = 0; seed < TRIALS; seed++) {
            var random = new Random(mixed(seed));
            double error = decades(random, -7, -3);
            var exact = new LineSection(decades(random, 1, 2.5), decades(random, -11, -7), 0, 0);
            var wrong = new LineSection(
                    exact.impedance() * (1 + (random.nextBoolean() ? error : -error)),
                    exact.delay() * (1 + error),
                    0,
                    0);
            var coupling = new Device.Capacitor(decades(random, -13.5, -10));
            double frequency = random.nextBoolean() ? 1e9 : (1 - 0.02 * random.nextDouble()) / (2 * exact.delay());
            Function<Device, Wiring> around = line -> new Bench()
                    .add(coupling, "1 a")
                    .add(line, line.terminals() == 2 ? "a b" : "a b 0 0")
                    .add(coupling, "b 2")
                    .wiring("1 2");
            CircuitResponse found = solve(around.apply(new Device.Block(new StatedLine(wrong, error))), frequency);
            compare(seed, found, 0, DenseReference.solve(around.apply(new Device.Line(exact)), frequency));
        }
        assertCovered(100);
    }

    /** A notch behind a line, sampled unevenly and from once to a hundred times in its width, between mismatches. */
    @Test
    void itCoversInterpolation() {
        for (int seed = 0; seed < TRIALS; seed++) {
            var random = new Random(mixed(seed));
            double q = decades(random, 0.5, 3);
            double step = 1e9 / q * decades(random, -2, 0);
            double inductance = 25 * q / (2 * Math.PI * 1e9);
            Wiring notch = new Bench()
                    .line(
                            decades(random, 1.5, 1.9),
                            20 * random.nextDouble() * 1e9 / step * (random.nextBoolean() ? 1 : 1e-6),
                            "1 2")
                    .add(new Device.Inductor(inductance), "2 a")
                    .add(new Device.Capacitor(1 / (Math.pow(2 * Math.PI * 1e9, 2) * inductance)), "a b")
                    .add(new Device.Resistor(decades(random, -1, 2)), "b 0")
                    .wiring("1 2");
            double start = Math.max(step, 1e9 - 8 * step * random.nextDouble());
            double[] samples = IntStream.range(0, 4 + random.nextInt(12))
                    .mapToDouble(i -> start + step * (i + 0.4 * random.nextDouble()))
                    .toArray();
            var mismatch = new Device.Capacitor(decades(random, -13, -11));
            Function<Device, Wiring> around = part -> new Bench()
                    .add(part, "1 2")
                    .add(mismatch, "1 0")
                    .add(mismatch, "2 0")
                    .wiring("1 2");
            double frequency = samples[0] + (samples[samples.length - 1] - samples[0]) * random.nextDouble();
            CircuitResponse found =
                    solve(around.apply(new Device.Block(solve(notch, samples).network())), frequency);
            assertEquals(1, found.interpolated().size());
            compare(seed, found, 0, DenseReference.solve(around.apply(new Device.Copy(notch)), frequency));
        }
        assertCovered(100);
    }

    private record StatedLine(LineSection section, double error) implements BlockSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
            Network network = new Bench()
                    .add(new Device.Line(section), "1 2 0 0")
                    .solve("1 2", frequencies)
                    .network();
            return new BlockResponse(network, ErrorEstimate.of(error, "speed and impedance"), List.of());
        }
    }

    private void compare(int seed, CircuitResponse found, int point, Complex[] exact) {
        double error = IntStream.range(0, 4)
                .mapToDouble(i -> found.network()
                        .s(point, i / 2, i % 2)
                        .subtract(exact[i])
                        .abs())
                .max()
                .orElseThrow();
        double estimate = found.error().relative().orElseThrow();
        overshoots.add(estimate / Math.max(error, Math.ulp(1.0)));
        if (!(error <= estimate)) {
            misses.add("seed " + seed + ": " + error + " > " + estimate);
        }
    }

    /** An estimate that is always huge would cover too. */
    private void assertCovered(double usualOvershoot) {
        Collections.sort(overshoots);
        assertEquals(List.of(), misses);
        assertTrue(overshoots.get(overshoots.size() / 2) < usualOvershoot);
    }

    private static CircuitResponse solve(Wiring wiring, double... frequencies) {
        return CircuitSolver.solve(wiring, Bench.FIFTY, frequencies, new NullProgressMonitor());
    }

    /** A chain through all nodes, and as many parts again anywhere. Values lie this many decades either side of the usual. */
    private static Bench circuit(Random random, int spread) {
        var bench = new Bench();
        int nodes = 3 + random.nextInt(5);
        for (int i = 1; i < 2 * nodes - 1; i++) {
            int a = i < nodes - 1 ? i : 1 + random.nextInt(nodes - 1);
            int b = i < nodes - 1 ? i + 1 : (a + 1 + random.nextInt(nodes - 1)) % nodes;
            double size = decades(random, -spread, spread);
            double signed = random.nextInt(6) == 0 ? -size : size;
            boolean lossy = random.nextInt(3) == 0;
            var section = new LineSection(
                    50 * decades(random, -1, 1),
                    1e-10 * size,
                    lossy ? 1e-6 * random.nextDouble() : 0,
                    lossy ? 0.01 : 0);
            Device device =
                    switch (random.nextInt(5)) {
                        case 0 -> new Device.Inductor(1e-8 * signed);
                        case 1 -> new Device.Capacitor(1e-9 * signed);
                        case 2 -> new Device.Stub(section, random.nextBoolean());
                        case 3 -> new Device.Line(section);
                        default -> new Device.Resistor(50 * size);
                    };
            bench.add(device, a + " " + b + (device.terminals() == 4 ? " 0 0" : ""));
        }
        return bench;
    }

    private static double decades(Random random, double from, double to) {
        return Math.pow(10, from + (to - from) * random.nextDouble());
    }

    /** The first numbers from neighbouring seeds are alike. */
    private static long mixed(int seed) {
        return seed * 0x9E3779B97F4A7C15L;
    }
}
