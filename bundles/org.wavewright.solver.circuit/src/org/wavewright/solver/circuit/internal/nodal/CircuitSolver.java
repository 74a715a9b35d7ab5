package org.wavewright.solver.circuit.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.Steps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.References;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Sweeps a circuit over frequency. */
public final class CircuitSolver {
    /** A larger error in S, relative to the incident wave, gets a warning. */
    private static final double LARGE_ERROR = 0.02;

    /** Unknowns times frequencies that are worth a task of their own. */
    private static final double TASK_SIZE = 1e5;

    /** The split does not depend on the machine, so neither does the last digit. */
    private static final int MOST_TASKS = 16;

    private final double[] frequencies;
    private final References terminations;
    private final SubMonitor progress;
    private final int ports;
    private final NetworkBuilder builder;
    private final double[] delays;
    private final double[] errors;
    private final boolean[] skirted;
    private final List<String> warnings = new ArrayList<>();

    private CircuitSolver(int ports, References terminations, double[] sweep, IProgressMonitor monitor) {
        this.ports = ports;
        this.terminations = terminations;
        builder = Network.builder(sweep, ports);
        frequencies = sweep.clone();
        progress = SubMonitor.convert(monitor, 2 * sweep.length);
        delays = new double[sweep.length * ports * ports];
        errors = new double[sweep.length];
        skirted = new boolean[sweep.length];
    }

    /**
     * Returns the response between the given terminations.
     *
     * @param terminations called from several threads
     * @param frequencies in hertz, ascending
     * @throws IllegalArgumentException if a node floats, a block's data do not cover the sweep, or a termination has no
     *     resistance
     * @throws NoSolutionException if the response is not unique
     */
    public static CircuitResponse solve(
            Wiring wiring, References terminations, double[] frequencies, IProgressMonitor monitor) {
        return solve(wiring, terminations, frequencies, new BlockSweeps(), monitor);
    }

    /** The same, as one of several solutions that share their blocks. */
    public static CircuitResponse solve(
            Wiring wiring,
            References terminations,
            double[] frequencies,
            BlockSweeps sweeps,
            IProgressMonitor monitor) {
        return new CircuitSolver(wiring.ports().size(), terminations, frequencies, monitor)
                .sweep(new FlatCircuit(wiring), sweeps);
    }

    private CircuitResponse sweep(FlatCircuit circuit, BlockSweeps sweeps) {
        int first = frequencies[0] == 0 ? 1 : 0;
        double[] positive = Arrays.copyOfRange(frequencies, first, frequencies.length);
        var blocks = new SampledBlocks(circuit, frequencies, sweeps, progress);
        warnings.addAll(blocks.warnings());
        progress.setWorkRemaining(frequencies.length);
        if (first > 0) {
            double[] ladder = ZeroHertzLimit.ladder(circuit, frequencies[frequencies.length - 1]);
            solveAtZero(new Formulation(circuit, blocks, ladder), ladder);
        }
        if (positive.length > 0) {
            solveFrom(first, new Formulation(circuit, blocks, positive));
        }
        int worst = IntStream.range(0, errors.length)
                .reduce((a, b) -> errors[b] > errors[a] ? b : a)
                .orElse(0);
        if (errors[worst] > LARGE_ERROR) {
            warnings.add("S may be off by " + Notation.number(errors[worst], 2) + " at "
                    + Notation.format(frequencies[worst], "Hz")
                    + ", where the circuit is most sensitive to the errors of its blocks");
        }
        var error = ErrorEstimate.of(errors[worst], blocks.errorBasis());
        return new CircuitResponse(builder.build(), delays, error, List.copyOf(warnings), blocks.interpolated());
    }

    private void solveAtZero(Formulation formulation, double[] ladder) {
        var plan = new MatrixPlan(formulation, 2 * Math.PI * ladder[0]);
        var solver = new GuardedSolver(new PointSolver(formulation, plan, terminations), ports);
        ZeroHertzLimit limit = ZeroHertzLimit.of(solver, ladder, progress);
        store(0, limit.frequency(), limit.entries());
        if (limit.losesDelay()) {
            warnings.add(
                    "a delay does not settle as the frequency falls, as under skin effect, so it is left out at 0 Hz");
        }
    }

    private void solveFrom(int first, Formulation formulation) {
        int points = frequencies.length - first;
        var plan = new MatrixPlan(formulation, 2 * Math.PI * frequencies[first]);
        int tasks = (int) Math.min(Math.min(MOST_TASKS, points), 1 + (double) points * formulation.size() / TASK_SIZE);
        Steps.inParallel(
                tasks,
                task -> solveRange(
                        formulation, plan, first + task * points / tasks, first + (task + 1) * points / tasks),
                progress);
        int[] singular = IntStream.range(0, skirted.length)
                .filter(point -> skirted[point])
                .toArray();
        if (singular.length > 0) {
            warnings.add("the equations are singular at " + Notation.format(frequencies[singular[0]], "Hz", 9)
                    + (singular.length > 1 ? " and " + (singular.length - 1) + " more frequencies" : "")
                    + ", as for a loop of half-wave lines; the response there is the limit from both sides");
        }
    }

    /** Returns how many points that were. */
    private int solveRange(Formulation formulation, MatrixPlan plan, int from, int to) {
        var solver = new GuardedSolver(new PointSolver(formulation, plan, terminations), ports);
        for (int point = from; point < to; point++) {
            Steps.checkpoint(progress).run();
            store(point, frequencies[point], solver.solve(frequencies[point]));
            skirted[point] = solver.skirted();
        }
        return to - from;
    }

    private void store(int point, double frequency, Entry[] entries) {
        for (int port = 0; port < ports; port++) {
            builder.reference(point, port, terminations.at(frequency, port));
        }
        for (int i = 0; i < entries.length; i++) {
            Entry entry = entries[i];
            builder.s(point, i / ports, i % ports, entry.value());
            delays[point * entries.length + i] = entry.delay();
            errors[point] = Math.max(errors[point], entry.estimate());
        }
    }
}
