package org.wavewright.solver.comb.internal.waves;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;

/**
 * The exact quasi-TEM two-port of a comb, with every finger coupled to every other. The ports are on the first and the
 * last finger: at the tips on one side of a half-wave comb, and at the end of the root of a quarter-wave one.
 */
public final class FiniteComb {
    /** The work grows as the cube of the number of fingers. */
    public static final int MOST_FINGERS = 400;

    private final HalfComb even;
    private final Optional<HalfComb> odd;

    /**
     * The comb at one frequency.
     *
     * @param even Z11 + Z21, in ohms
     * @param odd Z11 − Z21, in ohms
     */
    public record Impedances(Complex even, Complex odd) {
        /** Z11 = Z22. */
        public Complex self() {
            return even.add(odd).multiply(0.5);
        }

        /** Z21 = Z12. */
        public Complex mutual() {
            return even.subtract(odd).multiply(0.5);
        }

        /** The power-wave S21 = S12 between two references. */
        public Complex transmission(Complex first, Complex second) {
            return mutual().multiply(2 * Math.sqrt(first.getReal() * second.getReal()))
                    .divide(determinant(first, second));
        }

        /** The power-wave reflection at a port with the reference {@code own}. */
        public Complex reflection(Complex own, Complex other) {
            return determinant(own.conjugate().negate(), other).divide(determinant(own, other));
        }

        /** Written so that nothing cancels where one of the two impedances has a pole. */
        private Complex determinant(Complex first, Complex second) {
            return even.multiply(odd).add(self().multiply(first.add(second))).add(first.multiply(second));
        }
    }

    /** Prepares a comb with a finger for each row of the matrices. */
    public FiniteComb(FingerMatrices matrices, Fingers fingers) {
        if (matrices.size() > MOST_FINGERS) {
            throw new IllegalArgumentException(
                    "a comb may have up to " + MOST_FINGERS + " fingers, but has " + matrices.size());
        }
        even = new HalfComb(matrices, fingers, 1);
        odd = matrices.size() > 1 ? Optional.of(new HalfComb(matrices, fingers, -1)) : Optional.empty();
    }

    /** The comb at a frequency in hertz, above zero. */
    public Impedances at(double frequency) {
        return near(frequency).apply(frequency);
    }

    /** The comb as a function of frequency, which is quick to evaluate very near to the given one. */
    public DoubleFunction<Impedances> near(double frequency) {
        DoubleFunction<Complex> inPhase = even.near(frequency);
        DoubleFunction<Complex> antiphase = odd.isPresent() ? odd.get().near(frequency) : any -> Complex.ZERO;
        return at -> new Impedances(inPhase.apply(at), antiphase.apply(at));
    }

    /** The coupling of modes by loss, which is left out, relative to their capacitance and inductance. */
    public double neglectedCoupling(double frequency) {
        return Math.max(
                even.neglectedCoupling(frequency),
                odd.map(half -> half.neglectedCoupling(frequency)).orElse(0.0));
    }
}
