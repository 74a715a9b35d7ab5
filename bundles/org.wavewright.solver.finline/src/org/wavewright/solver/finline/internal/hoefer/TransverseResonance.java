package org.wavewright.solver.finline.internal.hoefer;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.layers.Inertia;
import org.wavewright.solver.finline.internal.layers.LineEnd;
import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.RankedRoot;
import org.wavewright.solver.finline.internal.layers.TransverseLine;
import org.wavewright.solver.finline.internal.layers.TransverseSegment;

/**
 * The transverse-resonance conditions of W. J. R. Hoefer (1979), in his variables X = b/λ0 and p = λ0/λg. They know
 * only waves that are uniform in y, and exist only while (εr − p²) X² &lt; 1. Roots are numbered from 1.
 */
public final class TransverseResonance {
    /** Keeps the search just inside the range in which the window's formula exists. */
    private static final double INSIDE = 1 - 1e-9;

    /** Near the end of that range the formula has false roots, so the first one is approached in steps. */
    private static final int STEPS = 24;

    private final FinLineSection section;
    private final double share;

    /** The lines on both sides of the window, with lengths in units of b. */
    private final List<TransverseLine> lines = new ArrayList<>();

    /** With the factor G computed by {@link ThinWindow#substrateShare}. */
    public TransverseResonance(FinLineSection section) {
        this(section, ThinWindow.substrateShare(section.slot() / section.height(), sheet(section)));
    }

    /** With a given factor G, from 0 to 1. */
    public TransverseResonance(FinLineSection section, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the factor G must lie between 0 and 1, but is " + share);
        }
        this.section = section;
        this.share = share;
        double halfWidth = section.width() / section.height() / 2;
        TransverseSegment air = TransverseSegment.air(halfWidth - sheet(section));
        TransverseSegment substrate =
                TransverseSegment.substrate(sheet(section), section.substrate().permittivity());
        if (section.type() == FinType.UNILATERAL || section.type() == FinType.INSULATED) {
            lines.add(TransverseLine.of(LineEnd.METAL, air, substrate));
        } else {
            lines.add(TransverseLine.of(LineEnd.METAL, air));
            lines.add(TransverseLine.of(LineEnd.MAGNETIC, substrate));
        }
        if (section.type() == FinType.UNILATERAL) {
            lines.add(TransverseLine.of(LineEnd.METAL, TransverseSegment.air(halfWidth)));
        }
    }

    /** The factor G in use. */
    public double share() {
        return share;
    }

    /** X at a frequency in hertz. */
    public double normalised(double frequency) {
        return frequency * section.height() / SPEED_OF_LIGHT;
    }

    /** The X at which a root has the given p; p = 0 gives its cutoff. Empty if the formula ends first. */
    public OptionalDouble normalisedFrequency(int root, double p) {
        double contrast = section.substrate().permittivity() - p * p;
        if (contrast <= 0) {
            return OptionalDouble.empty();
        }
        double end = INSIDE / Math.sqrt(contrast);
        return firstReached(x -> inertia(x, p * p), root, 1e-6 * end, end);
    }

    /** The p² of a root at X. Empty below its cutoff, or if the formula ends first. */
    public OptionalDouble effectivePermittivity(int root, double x) {
        double lowest = Math.max(0, section.substrate().permittivity() - INSIDE / (x * x));
        return firstReached(p2 -> inertia(x, p2), root, section.substrate().permittivity(), lowest);
    }

    /** (εr − p²) X², which must stay well below 1 for the estimate to hold. */
    public double windowParameter(double x, double effectivePermittivity) {
        return (section.substrate().permittivity() - effectivePermittivity) * x * x;
    }

    /** The air-filled ridged guide from which Hoefer takes the impedance: as thick as the fins are apart. */
    public TransverseResonance equivalentRidge() {
        boolean thick = section.type() == FinType.BILATERAL || section.type() == FinType.DOUBLE_RIDGED;
        return new TransverseResonance(
                new FinLineSection(
                        FinType.DOUBLE_RIDGED,
                        section.width(),
                        section.height(),
                        section.slot(),
                        thick ? section.thickness() : 0,
                        1),
                0);
    }

    /**
     * The voltage-current impedance of the equivalent ridged guide at infinite frequency, in ohms: Hoefer's eq. 3.43.
     * His estimate for the dominant mode is this over p. Empty if that guide's cutoff is beyond the formula.
     */
    public OptionalDouble impedanceAtInfiniteFrequency() {
        TransverseResonance ridge = equivalentRidge();
        return ridge.normalisedFrequency(1, 0).stream()
                .map(ridge::ridgeImpedance)
                .findAny();
    }

    private double ridgeImpedance(double x) {
        double overRidge = Math.PI * x * section.thickness() / section.height();
        double beside = Math.PI * x * (section.width() - section.thickness()) / section.height();
        double susceptance = 2 * x * ThinWindow.function(opening(), x * x) + Math.tan(beside / 2);
        return Math.PI * ETA_0 * x / (Math.sin(overRidge) / opening() + susceptance * Math.cos(overRidge));
    }

    private static OptionalDouble firstReached(DoubleFunction<Inertia> at, int root, double from, double to) {
        double before = from;
        for (int step = 1; step <= STEPS; step++) {
            double next = from + (to - from) * step / STEPS;
            if (at.apply(next).count() >= root) {
                return OptionalDouble.of(RankedRoot.between(at, root, Math.min(before, next), Math.max(before, next)));
            }
            before = next;
        }
        return OptionalDouble.empty();
    }

    /** The total susceptance at the window, with the poles that it has passed. */
    private Inertia inertia(double x, double p2) {
        double k2 = Math.pow(2 * Math.PI * x, 2);
        double total = windowSusceptance((1 - p2) * x * x, windowParameter(x, p2));
        int poles = 0;
        for (TransverseLine line : lines) {
            boolean underRidge = section.type() == FinType.DOUBLE_RIDGED && line.wall() == LineEnd.MAGNETIC;
            total += line.atFins(k2, p2 * k2).teSusceptance() / (underRidge ? opening() : 1);
            poles += line.resonances(Polarisation.LSE, k2, p2 * k2);
        }
        return new Inertia(poles, total);
    }

    private double windowSusceptance(double inAir, double inSubstrate) {
        double air = 4 * Math.PI * inAir * ThinWindow.function(opening(), inAir);
        double loaded = 4 * Math.PI * ThinWindow.function(opening(), inSubstrate);
        double mixed = share * inSubstrate + (1 - share) * inAir;
        return switch (section.type()) {
            case UNILATERAL -> loaded * mixed + air;
            case INSULATED -> loaded * mixed;
            case BILATERAL -> loaded * share * inSubstrate + air;
            case DOUBLE_RIDGED -> air;
        };
    }

    private double opening() {
        return section.slot() / section.height();
    }

    /** The thickness between the window and the air or the centre, in units of b. */
    private static double sheet(FinLineSection section) {
        return section.thickness() / section.height() / (section.type() == FinType.UNILATERAL ? 1 : 2);
    }
}
