package org.wavewright.solver.delayline.internal.wave;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds the frequency of a phase step on the line without loss. Pass band k spans k to k + 1 quarter turns. */
public final class PassBands {
    private static final double QUARTER_TURN = Math.PI / 2;

    /** Phases this near, in radians, are the same. */
    private static final double SAME_PHASE = 1e-6;

    private static final int MOST_EVALUATIONS = 200;

    private final SectionedLine line;
    private final IProgressMonitor monitor;

    /**
     * A point of the dispersion curve.
     *
     * @param frequency in hertz
     * @param groupDelay of one conductor, in seconds; infinite at the edge of an open stop band
     */
    public record Crossing(double frequency, double groupDelay) {}

    public PassBands(SectionedLine line, IProgressMonitor monitor) {
        this.line = line.withoutLoss();
        this.monitor = monitor;
    }

    /**
     * Returns where the wave has gone so far into a half turn; at its middle, the lower edge of the stop band there.
     * It is empty if the curve turns back and skips that phase.
     *
     * @param halfTurn from 0
     * @param advance from 0 to π
     */
    public Optional<Crossing> at(int halfTurn, double advance) {
        int order = 2 * halfTurn + (advance > QUARTER_TURN + SAME_PHASE ? 1 : 0);
        double phase = halfTurn * Math.PI + advance;
        double start = order * QUARTER_TURN - phase;
        StopBands.Band above = StopBands.band(line, order + 1);
        if (start + QUARTER_TURN < SAME_PHASE) {
            return Optional.of(edge(above.lower(), above));
        }
        if (start > -SAME_PHASE && order == 0) {
            double delay = LongWave.of(line).delay();
            return Optional.of(new Crossing(phase / (2 * Math.PI * delay), delay));
        }
        StopBands.Band below = order == 0 ? new StopBands.Band(0, 0, 0) : StopBands.band(line, order);
        if (start > -SAME_PHASE) {
            return Optional.of(edge(below.upper(), below));
        }
        if (below.upper() >= above.lower()) {
            return Optional.empty();
        }
        UnivariateFunction excess = frequency -> frequency <= below.upper()
                ? start
                : frequency >= above.lower()
                        ? start + QUARTER_TURN
                        : wave(frequency).phase() - phase;
        Wave found = wave(new BrentSolver(1e-13, 0, 0).solve(MOST_EVALUATIONS, excess, below.upper(), above.lower()));
        return Math.abs(found.phase() - phase) < SAME_PHASE && found.passes()
                ? Optional.of(new Crossing(found.frequency(), found.groupDelay()))
                : Optional.empty();
    }

    private Crossing edge(double frequency, StopBands.Band band) {
        return new Crossing(
                frequency,
                band.isOpen() ? Double.POSITIVE_INFINITY : wave(frequency).groupDelay());
    }

    private Wave wave(double frequency) {
        return ForwardWave.at(line, frequency, monitor);
    }
}
