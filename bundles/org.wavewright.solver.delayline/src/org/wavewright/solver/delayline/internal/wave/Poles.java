package org.wavewright.solver.delayline.internal.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The singular points of the characteristic function, with the room that a search leaves around them.
 *
 * <p>A section's inductance is infinite where cos theta = ±1 / its coupling: at a phase of 0 or pi, and an attenuation
 * that is the natural decay of that coupling along the row. With mixed dielectrics, endlessly many roots crowd there.
 */
final class Poles {
    /** The room that keeps out the waves which belong to the coupling and not to the links, relative to the decay. */
    static final double WIDE = 0.02;
    /** The least room in which rounding still lets roots be counted. */
    static final double NARROW = 1e-6;

    private static final double SAME_COUPLING = 1e-13;

    /** In nepers for each conductor, ascending. */
    private final double[] decays;

    private final List<Gap> gaps = new ArrayList<>();
    private final double clearedCoupling;

    /** The phase steps with an attenuation from {@code from} to {@code to}, and a phase below slope × attenuation. */
    record Gap(double from, double to, double slope) {
        boolean contains(Complex theta) {
            double decay = -theta.getImaginary();
            return decay > from && decay < to && Math.abs(theta.getReal()) < slope * decay;
        }
    }

    /**
     * @param room around each pole, relative to its attenuation
     * @param roomIfMixed the same, if a section has mixed dielectrics
     */
    Poles(SectionedLine line, double room, double roomIfMixed) {
        List<LineSection> sections = line.sections();
        double coupling = sections.get(0).coupling();
        boolean homogeneous = sections.stream().allMatch(LineSection::isHomogeneous);
        boolean single =
                homogeneous && sections.stream().allMatch(each -> Math.abs(each.coupling() - coupling) < SAME_COUPLING);
        clearedCoupling = single ? coupling : 0;
        decays = sections.stream()
                .mapToDouble(LineSection::couplingDecay)
                .filter(decay -> !single && Double.isFinite(decay))
                .sorted()
                .distinct()
                .toArray();
        double slope = homogeneous ? room : roomIfMixed;
        for (double decay : decays) {
            boolean joins = !gaps.isEmpty() && gaps.get(gaps.size() - 1).to >= decay * (1 - 2 * slope);
            double from = joins ? gaps.remove(gaps.size() - 1).from : decay * (1 - slope);
            gaps.add(new Gap(from, decay * (1 + slope), slope));
        }
    }

    /** Ascending, and apart. */
    List<Gap> gaps() {
        return gaps;
    }

    boolean hides(Complex theta) {
        return gaps.stream().anyMatch(gap -> gap.contains(theta));
    }

    /** Returns the attenuation up to which there is no pole, in nepers. */
    double first() {
        return decays.length == 0 ? Double.POSITIVE_INFINITY : decays[0];
    }

    /** Returns how far the nearest pole is from a theta that decays. */
    double distance(Complex theta) {
        double decay = -theta.getImaginary();
        int found = Arrays.binarySearch(decays, decay);
        int above = found < 0 ? -found - 1 : found;
        double along = Math.min(
                above < decays.length ? decays[above] - decay : Double.POSITIVE_INFINITY,
                above > 0 ? decay - decays[above - 1] : Double.POSITIVE_INFINITY);
        return Math.hypot(along, Math.IEEEremainder(theta.getReal(), Math.PI));
    }

    /** A line with one coupling throughout has one simple pole. This takes it out, and leaves a quadratic. */
    Characteristic.Value cleared(Characteristic.Value value, PhaseStep step) {
        double square = clearedCoupling * clearedCoupling;
        Complex factor = step.cosSquared().multiply(-square).add(1);
        return new Characteristic.Value(
                value.value().multiply(factor),
                value.slope().multiply(factor).subtract(value.value().multiply(square)),
                value.size() * factor.abs());
    }
}
