package org.wavewright.solver.comb.internal.waves;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.comb.internal.fingers.FingerLine;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;

/**
 * The lowest pass band of an endless comb, by Floquet's theorem with all neighbours counted. For a phase step φ per
 * finger, in radians, each finger is one line, which resonates with its tip: Y1 cot θ1 = Y2 tan(θ2 + atan(ω Ct/Y2)),
 * with 1 the root and 2 the tip section. Half a half-wave finger is a root with no tip section.
 *
 * @param matrices of enough fingers; see {@link FingerMatrices#enoughFor}
 */
public record EndlessComb(FingerMatrices matrices, Fingers fingers) {
    private static final double PHASE_STEP = 2e-4;
    private static final double FREQUENCY_STEP = 1e-6;

    /** A relative change of frequency below this is rounding. */
    private static final double FLAT = 1e-13;

    /** Loss is scaled down by this for the Q, so that its higher orders do not enter. */
    private static final double SLIGHT = 1e-4;

    private static final double COSINE_STEP = 1e-5;

    /**
     * The loss of the wave.
     *
     * @param nepers for each finger
     * @param error estimated, relative
     */
    public record Attenuation(double nepers, double error) {}

    /** The frequency in hertz at a phase step, without loss. */
    public double frequency(double phase) {
        return resonance(phase, Math.PI / 2);
    }

    /** The same in the next band, where a half-wave finger has no node in its middle, and a quarter-wave one has two. */
    public double secondBandFrequency(double phase) {
        return resonance(phase, fingers.isHalfWave() ? Math.PI : 1.5 * Math.PI);
    }

    /** Where the total angle of the finger, which rises steadily and has no poles, reaches a value. */
    private double resonance(double phase, double angle) {
        FingerLine root = matrices.at(phase);
        FingerLine tip = root.in(fingers.filling());
        double rootDelay = root.delay(fingers.rootLength());
        double tipDelay = tip.delay(fingers.tipLength());
        double tipCapacitance = fingers.tips().at(phase);
        UnivariateFunction excess = omega -> {
            double beyond = omega * tipDelay + Math.atan(omega * tipCapacitance / tip.admittance());
            double whole = Math.PI * Math.rint(beyond / Math.PI);
            double seen = whole
                    + Math.atan2(
                            tip.admittance() * Math.sin(beyond - whole), root.admittance() * Math.cos(beyond - whole));
            return omega * rootDelay + seen - angle;
        };
        double highest = 1.002 * angle / Math.max(rootDelay, tipDelay);
        return new BrentSolver(1e-15, 0, 0).solve(200, excess, 0, highest) / (2 * Math.PI);
    }

    /** dφ/dω in seconds: negative for a backward wave, infinite where the wave stands still. */
    public double signedDelay(double phase) {
        double above = frequency(phase + PHASE_STEP);
        double change = above - frequency(phase - PHASE_STEP);
        return Math.abs(change) < FLAT * above ? Double.POSITIVE_INFINITY : PHASE_STEP / (Math.PI * change);
    }

    /** The unloaded Q of the wave; infinite without loss. */
    public double qualityFactor(double phase) {
        if (!matrices.isLossy()
                && (fingers.tipLength() == 0 || fingers.filling().lossTangent() == 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double frequency = frequency(phase);
        Complex above = admittance(phase, frequency * (1 + FREQUENCY_STEP));
        Complex below = admittance(phase, frequency * (1 - FREQUENCY_STEP));
        double slope = (above.getImaginary() - below.getImaginary()) / (2 * FREQUENCY_STEP);
        return SLIGHT * slope / (above.getReal() + below.getReal());
    }

    /**
     * The attenuation at the frequency of a phase step. Loss acts as a complex frequency f √(1 − j/Q), whose phase step
     * is found on the parabola of f against cos φ. For little loss that gives ω |delay| / 2Q, but unlike that it holds
     * at the ends of the band. The straight line in place of the parabola gives the error.
     */
    public Attenuation attenuation(double phase) {
        double quality = qualityFactor(phase);
        if (Double.isInfinite(quality)) {
            return new Attenuation(0, 0);
        }
        double cosine = Math.cos(phase);
        double step = cosine > 0 ? -COSINE_STEP : COSINE_STEP;
        double here = frequency(phase);
        double next = frequency(Math.acos(cosine + step)) / here - 1;
        double further = frequency(Math.acos(cosine + 2 * step)) / here - 1;
        if (Math.abs(next) + Math.abs(further) < FLAT / 10) {
            return new Attenuation(Double.POSITIVE_INFINITY, 0);
        }
        double slope = (4 * next - further) / (2 * step);
        double bend = (further - 2 * next) / (step * step);
        Complex shift = new Complex(1, -1 / quality).sqrt().subtract(1);
        Complex root = shift.multiply(2 * bend).add(slope * slope).sqrt();
        double curved =
                decay(shift.multiply(2).divide(root.multiply(slope < 0 ? -1 : 1).add(slope)), cosine);
        double straight = decay(shift.divide(slope), cosine);
        return new Attenuation(curved, (slope == 0 ? 1 : Math.abs(straight / curved - 1)) + 1 / quality);
    }

    private static double decay(Complex change, double cosine) {
        return Math.abs(change.add(cosine).acos().getImaginary());
    }

    /** Looking both ways from the end of the root. */
    private Complex admittance(double phase, double frequency) {
        FingerLine root = matrices.at(phase);
        Complex tip = new Complex(0, 2 * Math.PI * frequency * fingers.tips().at(phase));
        return root.withLossTimes(SLIGHT)
                .span(fingers.rootLength(), frequency)
                .shorted()
                .add(root.in(fingers.filling())
                        .withLossTimes(SLIGHT)
                        .span(fingers.tipLength(), frequency)
                        .loaded(tip));
    }
}
