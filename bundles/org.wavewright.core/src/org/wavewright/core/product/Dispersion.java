package org.wavewright.core.product;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.numerics.Require;

/**
 * The waves of a periodic structure.
 *
 * @param pitch the distance along z, in metres, over which the phase is counted: from one strip or finger to the next
 * @param branches from the lowest frequencies up
 * @param omissions as in {@link Result#omissions}
 */
public record Dispersion(
        double pitch, List<Branch> branches, ErrorEstimate error, List<String> warnings, List<String> omissions) {
    /**
     * What is wanted of a structure.
     *
     * @param phases per pitch, in radians, from 0 to π
     * @param branches how many at most
     * @param beam where the interaction impedance is wanted, if it is
     */
    public record Request(double[] phases, int branches, Optional<Position> beam) {
        private static final double ROUNDING = 1e-12;

        public Request {
            Require.atLeast("the number of branches", branches, 1);
            for (double phase : phases) {
                if (!(phase >= 0 && phase <= Math.PI + ROUNDING)) {
                    throw new IllegalArgumentException("a phase per pitch must be from 0 to π, but is " + phase);
                }
            }
        }
    }

    /** A line along z, in metres, in the coordinates of the structure's shapes. */
    public record Position(double x, double y) {}

    /** One curve, with a point for each phase at which it exists. */
    public record Branch(List<Point> points) {
        public Branch {
            points = List.copyOf(points);
        }
    }

    /**
     * One wave.
     *
     * @param phase per pitch, in radians
     * @param frequency in hertz
     * @param groupVelocity in m/s; negative for a backward wave
     * @param attenuation in Np/m, in the direction of the power; empty if the method has no loss, or at a band edge
     * @param interactionImpedance |Ez|²/2β²P of the space harmonic with β = phase/pitch, in ohms (J. R. Pierce,
     *     <i>Traveling-Wave Tubes</i>, 1950); empty if no beam was given, if the method has no field, or at a band edge
     */
    public record Point(
            double phase,
            double frequency,
            double groupVelocity,
            OptionalDouble attenuation,
            OptionalDouble interactionImpedance) {}

    public Dispersion {
        Require.positive("the pitch (m)", pitch);
        branches = List.copyOf(branches);
        warnings = List.copyOf(warnings);
        omissions = List.copyOf(omissions);
    }
}
