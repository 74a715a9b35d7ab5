package org.wavewright.solver.meander.internal.wave;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wavewright.numerics.Require;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.CapacitanceCurve;

/**
 * Frequency against the phase lag per strip φ. A wave is the sum of an even part, the array's TEM wave at φ, and an odd
 * part, that at π − φ. With te and to their phases over half a strip, the links demand
 * tan te · tan to = (Ze/Zo) tan²(φ/2). Source: R. G. Carter, worksheet 4.2, "Meander line" (2017), eq. (4.57).
 *
 * @param meander the line
 * @param capacitance of its cross-section
 */
public record DispersionRelation(Meander meander, CapacitanceCurve capacitance) {
    /** Phases nearer than this to 0 or π, in radians, count as the edge of the band. */
    public static final double EDGE = 1e-6;

    /** Step of the central difference for the group velocity, as a fraction of the distance to the nearer edge. */
    private static final double STEP = 1e-4;

    /** How far inside the band, in radians, a limit at its edge is taken. */
    private static final double JUST_INSIDE = 1e-5;

    private static final double SAME_VELOCITY = 1e-9;
    private static final int MOST_EVALUATIONS = 500;

    /** Whether a phase is 0 or π, where the wave stands and carries no power. */
    public static boolean isEdge(double phase) {
        return Math.min(phase, Math.PI - phase) < EDGE;
    }

    /**
     * Returns the frequency in hertz.
     *
     * @param branch 1 for the lowest root at this phase, 2 for the next, and so on
     * @param phase from 0 to π
     */
    public double frequency(int branch, double phase) {
        Require.atLeast("branch", branch, 1);
        if (!(phase > -EDGE && phase < Math.PI + EDGE)) {
            throw new IllegalArgumentException("phase per strip must be from 0 to π, but is " + phase);
        }
        Capacitance even = capacitance.at(phase);
        Capacitance odd = capacitance.at(Math.PI - phase);
        double ratio = even.velocity() / odd.velocity();
        double evenAngle;
        if (Math.min(phase, Math.PI - phase) < EDGE / 2) {
            evenAngle = phase < 1 ? resonance(branch - 1, 1, ratio) : resonance(branch, 0.5, ratio);
        } else {
            evenAngle = root(branch, ratio, even.impedance() / odd.impedance() * Math.pow(Math.tan(phase / 2), 2));
        }
        return evenAngle * even.velocity() / (Math.PI * meander.effectiveLength());
    }

    /** Returns the travelling wave at a phase that is not an {@linkplain #isEdge edge}. */
    public Wave wave(int branch, double phase) {
        if (isEdge(phase)) {
            throw new IllegalArgumentException("a wave travels only between phases 0 and π, not at " + phase);
        }
        double step = STEP * Math.min(phase, Math.PI - phase);
        double slope = (frequency(branch, phase + step) - frequency(branch, phase - step)) / (2 * step);
        return new Wave(
                meander,
                phase,
                frequency(branch, phase),
                2 * Math.PI * slope * meander.array().pitch(),
                capacitance.at(phase),
                capacitance.at(Math.PI - phase));
    }

    /** Returns the wave whose properties are the limits at the nearer edge. */
    public Wave besideEdge(int branch, double phase) {
        return wave(branch, phase < Math.PI / 2 ? JUST_INSIDE : Math.PI - JUST_INSIDE);
    }

    /** Returns the group velocity at the nearer edge, in m/s. */
    public double edgeGroupVelocity(int branch, double phase) {
        Wave inside = besideEdge(branch, phase);
        if (branch == 1 && phase < Math.PI / 2) {
            return inside.phaseVelocity();
        }
        // In a uniform medium two branches meet at the edge, and cross it with a slope.
        boolean crossing = Math.abs(inside.even().velocity() / inside.odd().velocity() - 1) < SAME_VELOCITY;
        return crossing ? inside.groupVelocity() : 0;
    }

    /** Solves for te in a form that has no poles and rises steadily, so that no branch can be mistaken for another. */
    private static double root(int branch, double ratio, double target) {
        UnivariateFunction mismatch = evenAngle -> {
            double oddAngle = ratio * evenAngle;
            double sine = Math.sin(oddAngle);
            double cosine = Math.cos(oddAngle);
            double lead = Math.atan((1 - target) * sine * cosine / (target * cosine * cosine + sine * sine));
            return evenAngle + oddAngle + lead - (branch - 0.5) * Math.PI;
        };
        // The arctangent lies within ±π/2, which brackets the root.
        double spacing = Math.PI / (1 + ratio);
        return new BrentSolver(1e-16, 1e-20, 0)
                .solve(MOST_EVALUATIONS, mismatch, (branch - 1) * spacing, branch * spacing);
    }

    /** At an edge the two parts resonate separately, at te or to = (first + n) π. Returns te at the count-th of these. */
    private static double resonance(int count, double first, double ratio) {
        double nextEven = first;
        double nextOdd = first;
        double found = 0;
        for (int i = 0; i < count; i++) {
            found = Math.min(nextEven, nextOdd / ratio);
            if (nextEven <= nextOdd / ratio) {
                nextEven++;
            } else {
                nextOdd++;
            }
        }
        return found * Math.PI;
    }
}
