package org.wavewright.solver.circuit.internal.nodal;

import java.util.Arrays;
import java.util.Optional;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;

/**
 * Solves at the frequencies where the plain equations fail. A loop of exact half-wave lines traps a wave that the ports
 * cannot see, so the response is smooth there and is taken from both sides. A loop of wires, or a node held only by a
 * capacitance of zero, is singular at every frequency; a tiny leak fixes what was free, and the result is accepted only
 * if the leak hardly shows at the ports.
 */
final class GuardedSolver {
    /** Relative distances to either side, tried in turn. */
    private static final double[] OFFSETS = {1e-6, 1e-5, 1e-4};

    private static final double ZERO_OFFSET = 1e-5;
    private static final double LEAK = 1e-13;

    /** A larger error, relative to an entry or to one, is no answer. */
    private static final double WORST_ERROR = 1e-3;

    private final PointSolver solver;
    private final int ports;
    private boolean skirted;
    private boolean leaked;

    GuardedSolver(PointSolver solver, int ports) {
        this.solver = solver;
        this.ports = ports;
    }

    /** Whether the last response was taken from both sides. */
    boolean skirted() {
        return skirted;
    }

    /** Whether the last response needed a leak. */
    boolean leaked() {
        return leaked;
    }

    /** Returns the scattering matrix row by row. */
    Entry[] solve(double frequency) {
        double leak = 0;
        skirted = false;
        Optional<Entry[]> found = solver.solve(frequency, leak);
        for (int i = 0; i < OFFSETS.length && found.isEmpty(); i++) {
            found = beside(frequency, OFFSETS[i], leak);
            skirted = found.isPresent();
        }
        leaked = found.isEmpty();
        if (leaked) {
            leak = LEAK;
            found = beside(frequency, OFFSETS[0], leak);
        }
        Entry[] entries = found.filter(GuardedSolver::isTrustworthy)
                .orElseThrow(() -> new NoSolutionException("the circuit has no unique response at "
                        + Notation.format(frequency, "Hz", 9) + ": " + solver.weakestUnknown()
                        + " is undetermined. Look for negative elements that cancel others or make it oscillate"));
        recoverDelays(entries, frequency, leak);
        return entries;
    }

    private Optional<Entry[]> beside(double frequency, double offset, double leak) {
        return solver.solve(frequency * (1 - offset), leak)
                .flatMap(below -> solver.solve(frequency * (1 + offset), leak).map(above -> {
                    Entry[] means = new Entry[below.length];
                    Arrays.setAll(means, i -> below[i].meanWith(above[i]));
                    return means;
                }));
    }

    /** On a transmission zero the phase jumps, but the delay has the same limit from both sides. */
    private void recoverDelays(Entry[] entries, double frequency, double leak) {
        boolean onZero = false;
        for (int i = 0; i < entries.length; i++) {
            boolean transmission = i / ports != i % ports || ports == 1;
            onZero |= transmission && Double.isNaN(entries[i].delay()) && entries[i].error() > 0;
        }
        if (onZero) {
            beside(frequency, ZERO_OFFSET, leak).ifPresent(sides -> {
                for (int i = 0; i < entries.length; i++) {
                    if (Double.isNaN(entries[i].delay())) {
                        entries[i] = entries[i].withDelay(sides[i].delay());
                    }
                }
            });
        }
    }

    /** An error that grows with the entry is a pole; a stable gain has none. */
    private static boolean isTrustworthy(Entry[] entries) {
        for (Entry entry : entries) {
            if (!(entry.error() <= WORST_ERROR * Math.max(1, entry.value().abs()))) {
                return false;
            }
        }
        return true;
    }
}
