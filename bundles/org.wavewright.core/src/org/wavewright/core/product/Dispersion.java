package org.wavewright.core.product;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.numerics.Require;

/**
 * The waves of a periodic structure. Space harmonic n of a wave varies as exp j(ωt − βz), with β = phase/pitch +
 * 2πn/period. It is forward if β and the group velocity have one sign, and backward otherwise. The structure is
 * reciprocal, so each wave has a mirror image in which both signs are changed.
 *
 * @param pitch the distance along z, in metres, over which the phase is counted: from one strip or finger to the next
 * @param period the distance in which the structure repeats. A meander's is two pitches, and its odd harmonics are
 *     those whose Ez is odd across the line.
 * @param branches from the lowest frequencies up
 * @param error of the frequencies
 * @param impedanceError the same, relative, of group velocities, attenuations and interaction impedances, if it is known
 * @param omissions as in {@link Result#omissions}
 */
public record Dispersion(
        double pitch,
        double period,
        List<Branch> branches,
        ErrorEstimate error,
        OptionalDouble impedanceError,
        List<String> warnings,
        List<String> omissions) {
    /**
     * What is wanted of a structure: the points of its lowest branches that lie in a range of frequency.
     *
     * @param phases per pitch, in radians, from 0 to π
     * @param branches how many at most, counted from zero frequency
     * @param lowest in hertz
     * @param highest in hertz; infinite only if the number of branches is limited
     * @param beam over which the interaction impedance is averaged, if it is wanted
     * @param harmonics the orders n of the space harmonics whose impedance is wanted
     */
    public record Request(
            double[] phases,
            int branches,
            double lowest,
            double highest,
            Optional<BeamSection> beam,
            List<Integer> harmonics) {
        /** As a number of branches: as many as the range of frequency holds. */
        public static final int ALL_BRANCHES = Integer.MAX_VALUE;

        private static final double ROUNDING = 1e-12;

        public Request {
            Require.atLeast("the number of branches", branches, 1);
            Require.atLeast("the lowest frequency (Hz)", lowest, 0);
            if (!(highest >= lowest) || branches == ALL_BRANCHES && Double.isInfinite(highest)) {
                throw new IllegalArgumentException("there is no range from " + lowest + " to " + highest + " Hz");
            }
            for (double phase : phases) {
                if (!(phase >= 0 && phase <= Math.PI + ROUNDING)) {
                    throw new IllegalArgumentException("a phase per pitch must be from 0 to π, but is " + phase);
                }
            }
            harmonics = List.copyOf(harmonics);
        }

        /** The lowest branches, whatever their frequencies. */
        public static Request ofBranches(double[] phases, int branches) {
            return new Request(phases, branches, 0, Double.POSITIVE_INFINITY, Optional.empty(), List.of());
        }

        /** All branches, where they lie between two frequencies in hertz. */
        public static Request ofRange(double[] phases, double lowest, double highest) {
            return new Request(phases, ALL_BRANCHES, lowest, highest, Optional.empty(), List.of());
        }

        /** The same with the interaction impedance of some space harmonics. */
        public Request withBeam(BeamSection section, List<Integer> orders) {
            return new Request(phases, branches, lowest, highest, Optional.of(section), orders);
        }

        /** Whether a frequency in hertz is in the range. */
        public boolean covers(double frequency) {
            return frequency >= lowest && frequency <= highest;
        }
    }

    /**
     * One curve, with a point for each phase at which it exists within the range, in the order of the request.
     *
     * @param number from 1. It names the same curve in every request, whatever its phases and range.
     */
    public record Branch(int number, List<Point> points) {
        public Branch {
            points = List.copyOf(points);
        }
    }

    /**
     * One wave.
     *
     * @param phase per pitch, in radians
     * @param frequency in hertz
     * @param groupVelocity in m/s, with the sign of the slope of the frequency against the phase
     * @param attenuation in Np/m, in the direction of the power; empty if the method has no loss, or at a band edge
     * @param harmonics those that were asked for; none if the method has no field, or at a band edge
     */
    public record Point(
            double phase,
            double frequency,
            double groupVelocity,
            OptionalDouble attenuation,
            List<Harmonic> harmonics) {
        public Point {
            harmonics = List.copyOf(harmonics);
        }

        /** That of the space harmonic of this order, in ohms, if it is known. */
        public OptionalDouble interactionImpedance(int order) {
            return harmonics.stream()
                    .filter(harmonic -> harmonic.order() == order)
                    .mapToDouble(Harmonic::impedance)
                    .findFirst();
        }
    }

    /**
     * One space harmonic of a wave.
     *
     * @param impedance the mean over the beam of |Ez|²/2β²|P|, in ohms, with the peak field of this harmonic and the
     *     power of the whole wave (J. R. Pierce, <i>Traveling-Wave Tubes</i>, 1950)
     */
    public record Harmonic(int order, double impedance) {}

    public Dispersion {
        Require.positive("the pitch (m)", pitch);
        Require.atLeast("the period (m)", period, pitch);
        branches =
                branches.stream().filter(branch -> !branch.points().isEmpty()).toList();
        warnings = List.copyOf(warnings);
        omissions = List.copyOf(omissions);
    }

    /** The branch of this number, if it has a point. */
    public Optional<Branch> branch(int number) {
        return branches.stream().filter(branch -> branch.number() == number).findFirst();
    }

    /** β of a space harmonic, in rad/m, with its sign. */
    public double wavenumber(double phase, int order) {
        return phase / pitch + 2 * Math.PI * order / period;
    }
}
