package org.wavewright.core.product;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.numerics.Require;
import org.wavewright.physics.shape.Direction;

/**
 * The peak E or H of one mode on a grid, as phasors of exp(jωt). It is zero in metal and outside the structure.
 *
 * @param frequency in hertz
 * @param real three components for each point, in the order of {@link FieldGrid#index}
 * @param imaginary likewise
 * @param error relative to the field's largest magnitude
 */
public record SampledField(
        Kind kind,
        Scale scale,
        double frequency,
        FieldGrid grid,
        double[] real,
        double[] imaginary,
        ErrorEstimate error) {
    /** Which of the two fields. */
    public enum Kind {
        ELECTRIC,
        MAGNETIC
    }

    /** What fixes the size of a mode's field. */
    public enum Scale {
        /** A wave that carries 1 W towards +z, in V/m or A/m. */
        ONE_WATT,
        /** A resonance whose largest magnitude is 1. */
        UNIT_PEAK
    }

    /**
     * What is wanted of a structure.
     *
     * @param mode from 1, as its results number them
     * @param frequency of a guide's mode, in hertz; empty for a resonance, which has its own
     */
    public record Request(Kind kind, int mode, OptionalDouble frequency, FieldGrid grid) {
        public Request {
            Require.atLeast("the number of the mode", mode, 1);
            frequency.ifPresent(value -> Require.positive("the frequency (Hz)", value));
        }
    }

    public SampledField {
        if (real.length != 3L * grid.size() || imaginary.length != real.length) {
            throw new IllegalArgumentException(
                    "a field needs three components at each of its " + grid.size() + " points");
        }
    }

    /** One component at the point with a number. */
    public Complex at(int point, Direction component) {
        return new Complex(real[3 * point + component.ordinal()], imaginary[3 * point + component.ordinal()]);
    }

    /** The root of the summed squared moduli of some components at the point with a number. */
    public double magnitude(int point, Direction... components) {
        double sum = 0;
        for (Direction component : components) {
            int at = 3 * point + component.ordinal();
            sum += real[at] * real[at] + imaginary[at] * imaginary[at];
        }
        return Math.sqrt(sum);
    }
}
