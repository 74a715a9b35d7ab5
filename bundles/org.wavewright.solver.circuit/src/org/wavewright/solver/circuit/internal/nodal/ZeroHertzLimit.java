package org.wavewright.solver.circuit.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.SampledSource;

/**
 * The response at 0 Hz, where inductors and capacitors leave the equations singular, as the limit of a ladder of falling
 * frequencies. The value comes from the lowest rung. The delay comes from the highest where it has settled, since a slope
 * loses digits further down; skin effect gives a delay that never settles.
 *
 * @param frequency the lowest rung that could be solved, in hertz
 * @param entries row by row
 * @param losesDelay whether an entry that is not zero has no delay
 */
record ZeroHertzLimit(double frequency, Entry[] entries, boolean losesDelay) {
    private static final double TOP = 1e5;
    private static final double RATIO = 100;
    private static final int RUNGS = 9;

    /** Field solvers are not asked for less than a millihertz. */
    private static final int RUNGS_WITH_STRUCTURES = 5;

    /** Two rungs agree if they differ by less than this share. */
    private static final double SETTLED = 0.01;

    /** In seconds; less is no delay. */
    private static final double NO_DELAY = 1e-18;

    /** A rung that loses more than this to rounding is used only while the response still moves by more. */
    private static final double NOISY = 1e-9;

    /** @param exact whether it needed no leak, which would divide the current in a loop of inductors in its own way */
    private record Rung(double frequency, Entry[] entries, boolean exact) {}

    /** The frequencies at which a sweep is solved: its own, with the rungs in place of 0 Hz. */
    static double[] withLadder(FlatCircuit circuit, double[] sweep) {
        return sweep[0] > 0
                ? sweep
                : DoubleStream.concat(
                                DoubleStream.of(ladder(circuit, sweep[sweep.length - 1])),
                                DoubleStream.of(sweep).skip(1))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The rungs, ascending and within what the sweep and the files cover. */
    static double[] ladder(FlatCircuit circuit, double highestOfSweep) {
        double top = highestOfSweep > 0 ? Math.min(TOP, highestOfSweep / 10) : TOP;
        int rungs = RUNGS;
        for (FlatCircuit.Placed placed : circuit.devices()) {
            if (placed.device() instanceof Device.Block block) {
                if (!(block.source() instanceof SampledSource file)) {
                    rungs = RUNGS_WITH_STRUCTURES;
                } else if (file.network().size() > 1) {
                    top = Math.min(top, file.network().frequency(file.network().size() - 1) / 10);
                }
            }
        }
        return DoubleStream.iterate(top, above -> above / RATIO)
                .limit(rungs)
                .sorted()
                .toArray();
    }

    static ZeroHertzLimit of(GuardedSolver solver, double[] ladder, SubMonitor progress) {
        var rungs = new ArrayList<Rung>();
        for (int i = ladder.length - 1; i >= 0; i--) {
            progress.checkCanceled();
            try {
                var rung = new Rung(ladder[i], solver.solve(ladder[i]), !solver.leaked());
                if (rungs.size() > 1 && isNoise(rung, rungs.get(rungs.size() - 1))) {
                    break;
                }
                rungs.add(rung);
            } catch (NoSolutionException | IllegalArgumentException beyondReach) {
                // A reactive termination runs out of resistance on the way down.
                if (rungs.size() < 2) {
                    throw beyondReach;
                }
                break;
            }
        }
        Rung last = rungs.get(rungs.size() - 1);
        Entry[] entries = new Entry[last.entries.length];
        Arrays.setAll(entries, entry -> limit(rungs, entry));
        boolean losesDelay =
                Stream.of(entries).anyMatch(entry -> entry.value().abs() > 0 && Double.isNaN(entry.delay()));
        return new ZeroHertzLimit(last.frequency, entries, losesDelay);
    }

    private static boolean isNoise(Rung rung, Rung above) {
        double error = Stream.of(rung.entries).mapToDouble(Entry::error).max().orElse(0);
        return error > NOISY && distance(rung, above) < error;
    }

    /** S(−f) is the conjugate of S(f), so the limit is real. One that is smaller than its last step is zero. */
    private static Entry limit(List<Rung> rungs, int entry) {
        Entry last = rungs.get(rungs.size() - 1).entries[entry];
        Complex step =
                last.value().subtract(rungs.get(rungs.size() - 2).entries[entry].value());
        double value = last.value().getReal();
        double remainder = Math.abs(step.getReal()) + Math.abs(last.value().getImaginary());
        double limit =
                Math.abs(value) <= Math.max(last.error(), Math.abs(step.getReal()) / 2) && Math.abs(value) < SETTLED
                        ? 0
                        : value;
        return new Entry(
                new Complex(limit),
                delay(rungs, entry),
                last.error() + Math.abs(value - limit),
                last.inherited() + remainder);
    }

    private static double delay(List<Rung> rungs, int entry) {
        List<Rung> near = rungs.stream()
                .filter(rung -> distance(rung, rungs.get(rungs.size() - 1)) < SETTLED)
                .toList();
        for (int i = 1; i < near.size(); i++) {
            double above = near.get(i - 1).entries[entry].delay();
            double below = near.get(i).entries[entry].delay();
            if (near.get(i - 1).exact && !near.get(i).exact) {
                return above;
            }
            if (Math.abs(above - below) <= SETTLED * Math.abs(below) + NO_DELAY) {
                return below;
            }
        }
        return Double.NaN;
    }

    private static double distance(Rung one, Rung other) {
        return IntStream.range(0, one.entries.length)
                .mapToDouble(i -> one.entries[i]
                        .value()
                        .subtract(other.entries[i].value())
                        .abs())
                .max()
                .orElse(0);
    }
}
