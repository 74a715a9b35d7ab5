package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.BlockSweep;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.store.ContentKey;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.solver.circuit.internal.nodal.BlockSweeps;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;
import org.wavewright.solver.circuit.internal.nodal.CircuitSolver;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;
import org.wavewright.testing.Solve;

/** Interpolated blocks against their direct solution, and against closed forms. */
class InterpolatedBlocksTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);
    private static final IProgressMonitor MONITOR = new NullProgressMonitor();
    private static final double[] BAND = linear(1001);
    private static final double DELAY = 0.4e-9;

    @Test
    void everyCostlyBlockAgreesWithItsDirectSolution() {
        for (BlockDesigns kind :
                List.of(BlockDesigns.FIN_LINE, BlockDesigns.MEANDER, BlockDesigns.DELAY_LINE, BlockDesigns.COMB)) {
            for (int seed = 0; seed < SEEDS; seed++) {
                var random = new Random(97L * seed + kind.ordinal());
                random.nextInt();
                double spread = kind == BlockDesigns.COMB ? 0.01 : 0.6;
                Values values = kind.design("k=" + (1 + spread * random.nextDouble(-1, 1)));
                Result result = Solve.first(values);
                assertTrue(result.errorEstimate().basis().contains("its interpolation from"), kind.name());
                compare(result, values, random, kind + " " + seed);
            }
        }
    }

    @Test
    void aThousandFrequenciesOfFinLineAndASearchBetweenThemTakeAFewDozenSolutions() {
        var line = new Counted((BandSource) BlockDesigns.bare(BlockDesigns.FIN_LINE.design()), count -> {});
        double[] band =
                IntStream.range(0, 1001).mapToDouble(i -> 10e9 + 3e7 * i).toArray();
        var sweep = new BlockSweep(line.stored(), band, band[0]);
        assertEquals(sweep.solve(MONITOR).solutions(), line.solutions);
        assertTrue(line.solutions <= 48, "" + line.solutions);

        int solutions = line.solutions;
        sweep.solveAt(new Random(1).doubles(50, 10e9, 40e9).sorted().toArray(), MONITOR);
        assertEquals(List.of(1, solutions), List.of(line.meshes, line.solutions));
    }

    @Test
    void aShortSweepIsSolvedDirectlyUntilItIsSearched() {
        var line = new Counted(matched(f -> delayed(f), 0), count -> {});
        StoredBlock block = line.stored();
        var sweep = new BlockSweep(block, linear(4), 8e9);
        assertEquals(12, sweep.solve(MONITOR).solutions());

        sweep.solveAt(new double[] {9.1e9}, MONITOR);
        int solutions = line.solutions;
        new BlockSweep(block, linear(4), 8e9).solveAt(new double[] {10.3e9, 11.9e9}, MONITOR);
        assertEquals(solutions, line.solutions);
    }

    @Test
    void theDelayOfALineIsExact() {
        CircuitResponse response = solve(new Counted(matched(f -> delayed(f), 0), count -> {}));
        for (int point = 0; point < BAND.length; point++) {
            assertEquals(DELAY, response.delay(point, 1, 0), 1e-7 * DELAY);
        }
        double error = response.error().relative().orElseThrow();
        assertTrue(error >= 1e-9 && error < 1e-7, "the interpolation is all of the estimate: " + error);
    }

    @Test
    void referencesMayVaryWithFrequency() {
        var guide = new Counted(matched(f -> delayed(f), 7.9e9), count -> {});
        CircuitResponse response = solve(guide);
        for (int point = 0; point < BAND.length; point++) {
            double z = impedance(BAND[point], 7.9e9) / 50;
            double angle = 2 * Math.PI * BAND[point] * DELAY;
            Complex exact = new Complex(Math.cos(angle), (z + 1 / z) / 2 * Math.sin(angle)).reciprocal();
            assertEquals(0, response.network().s(point, 1, 0).subtract(exact).abs(), 1e-8);
        }
        assertTrue(guide.solutions < 100, "" + guide.solutions);
    }

    @Test
    void aDeepStopBandIsSolvedDirectly() {
        DoubleFunction<Complex> falling = f -> delayed(f).multiply(Math.exp((8e9 - f) / 1e8));
        CircuitResponse response = solve(new Counted(matched(falling, 0), count -> {}));
        for (int point = 0; point < BAND.length; point++) {
            assertEquals(
                    1,
                    response.network().s(point, 1, 0).abs()
                            / falling.apply(BAND[point]).abs(),
                    1e-4,
                    "at " + BAND[point]);
        }
    }

    @Test
    void noAnswerBetweenTheFrequenciesIsNoFailure() {
        double[] asked = SweptNetwork.withNeighbours(BAND);
        DoubleFunction<Complex> patchy = f -> {
            if (Arrays.binarySearch(asked, f) < 0) {
                throw new NoSolutionException("trapped");
            }
            return delayed(f);
        };
        assertEquals(DELAY, solve(new Counted(matched(patchy, 0), count -> {})).delay(500, 1, 0), 1e-7 * DELAY);
    }

    @Test
    void samplingCanBeCancelledAndLeavesNothingBehind() {
        var monitor = new NullProgressMonitor();
        var line = new Counted(matched(f -> delayed(f), 0), count -> monitor.setCanceled(count > 7));
        var sweep = new BlockSweep(line.stored(), BAND, BAND[0]);
        assertThrows(OperationCanceledException.class, () -> sweep.solve(monitor));
        assertTrue(line.solutions <= 11 && !sweep.isStored());
    }

    /** At some of the frequencies. The direct delay is a difference, whose rounding limits the comparison. */
    private static void compare(Result result, Values values, Random random, String name) {
        Network network = result.networks().values().iterator().next();
        int[] points = IntStream.concat(IntStream.of(0, 1000), random.ints(40, 0, 1001))
                .sorted()
                .distinct()
                .toArray();
        double[] frequencies =
                IntStream.of(points).mapToDouble(network::frequency).toArray();
        Network direct = BlockDesigns.bare(values)
                .solve(SweptNetwork.withNeighbours(frequencies), MONITOR)
                .network();
        for (int i = 0; i < points.length; i++) {
            for (int entry = 0; entry < 4; entry++) {
                Complex exact = direct.s(3 * i + 1, entry / 2, entry % 2);
                assertEquals(
                        0,
                        network.s(points[i], entry / 2, entry % 2)
                                .subtract(exact)
                                .abs(),
                        1e-8,
                        name);
            }
            double turn =
                    direct.s(3 * i, 1, 0).divide(direct.s(3 * i + 2, 1, 0)).getArgument();
            double delay = turn / (2 * Math.PI * (direct.frequency(3 * i + 2) - direct.frequency(3 * i)));
            if (direct.s(3 * i + 1, 1, 0).abs() > 1e-6) {
                assertEquals(
                        delay, result.tables().get(0).number(points[i], "group_delay_s"), 1e-4 * Math.abs(delay), name);
            }
        }
    }

    private static CircuitResponse solve(Counted source) {
        List<String> nodes = List.of("1", "2");
        var wiring = new Wiring("bench", List.of(new Part("X", new Device.Block(source.stored()), nodes)), nodes);
        var sweeps = new BlockSweeps();
        sweeps.add(wiring, BAND);
        return CircuitSolver.solve(wiring, (f, port) -> new Complex(50), BAND, sweeps, MONITOR);
    }

    private static double[] linear(int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> 8e9 + 4e9 * i / (points - 1))
                .toArray();
    }

    private static Complex delayed(double frequency) {
        return new Complex(0, -2 * Math.PI * frequency * DELAY).exp();
    }

    /** That of a TE mode, in ohms. */
    private static double impedance(double frequency, double cutoff) {
        return 50 / Math.sqrt(1 - Math.pow(cutoff / frequency, 2));
    }

    /** An exact two-port that is matched to such a mode. */
    private static BandSource matched(DoubleFunction<Complex> transmission, double cutoff) {
        return new Costly() {
            @Override
            public BandSolver within(double[] sweep, IProgressMonitor monitor) {
                return (frequencies, inner) -> {
                    NetworkBuilder network =
                            Network.builder(frequencies, 2).references((f, port) -> new Complex(impedance(f, cutoff)));
                    for (int i = 0; i < frequencies.length; i++) {
                        Complex through = transmission.apply(frequencies[i]);
                        network.s(i, 0, 1, through).s(i, 1, 0, through);
                    }
                    return new BlockResponse(network.build(), ErrorEstimate.of(0, "closed form"), List.of());
                };
            }
        };
    }

    private abstract static class Costly implements BandSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isWorthInterpolating() {
            return true;
        }
    }

    private static final class Counted extends Costly {
        private final BandSource source;
        private final IntConsumer listener;
        private int meshes;
        private int solutions;

        Counted(BandSource source, IntConsumer listener) {
            this.source = source;
            this.listener = listener;
        }

        /** This is no plain data, so the key equals no other. */
        StoredBlock stored() {
            return new StoredBlock(this, ContentKey.of(Counted.class, this), OptionalDouble.empty());
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            meshes++;
            BandSolver solver = source.within(sweep, monitor);
            return (frequencies, inner) -> {
                solutions += frequencies.length;
                listener.accept(solutions);
                return solver.solve(frequencies, inner);
            };
        }
    }
}
