package org.wavewright.solver.finline.internal.adapter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.LossyPoint;
import org.wavewright.solver.finline.internal.fullwave.WallLoss;

/** The slot mode with all its losses over a sweep, and how far it can be trusted. The analysis and the block share it. */
record SlotModeSweep(GuideInput input, List<Point> points) {
    /** An error of the loss model beyond this gets a warning. */
    static final double NOTABLE = 0.01;

    private static final double THICK_FINS = 0.1;
    private static final double FEWEST_SKIN_DEPTHS = 3;

    /**
     * The mode at one frequency.
     *
     * @param withPerfectWalls with the loss of the substrate alone
     * @param whole with that of the metal too
     * @param basisError relative, from the finite basis
     * @param wallRemainder relative, from the orders of the surface impedance above the first
     */
    record Point(LossyPoint withPerfectWalls, LossyPoint whole, double basisError, double wallRemainder) {
        double frequency() {
            return whole.lossless().frequency();
        }

        boolean propagates() {
            return whole.lossless().propagates();
        }

        /** How far the metal moves eps_eff from that of perfect walls, relatively; at most 1. */
        double wallShift() {
            double perfect = withPerfectWalls.effectivePermittivity();
            double real = whole.effectivePermittivity();
            double shift = Math.abs(real - perfect);
            return shift == 0 ? 0 : Math.min(1, shift / Math.min(Math.abs(perfect), Math.abs(real)));
        }
    }

    static SlotModeSweep of(GuideInput input, FullWaveGuide guide, List<Double> frequencies, SubMonitor progress) {
        GuideMode mode = guide.modes().get(0);
        WallLoss walls = new WallLoss(guide, input.metal(), input.finThickness());
        IntFunction<Point> point = n -> {
            LossyPoint bare = guide.lossyAt(mode, frequencies.get(n), progress);
            Complex change = walls.change(bare.lossless());
            return new Point(
                    bare, bare.plus(change), guide.relativeError(mode, bare, progress), walls.remainder(bare, change));
        };
        return new SlotModeSweep(input, Steps.inParallel(frequencies.size(), point, progress));
    }

    double largest(ToDoubleFunction<Point> error) {
        return points.stream().mapToDouble(error).max().orElse(0);
    }

    /** The largest of an error, and where it occurs, as in "2 % at 12 GHz". */
    String describe(ToDoubleFunction<Point> error) {
        Point worst = Collections.max(points, Comparator.comparingDouble(error));
        return Notation.number(100 * error.applyAsDouble(worst), 2) + " % at "
                + Notation.format(worst.frequency(), "Hz", 5);
    }

    /** Where the model of the metal fails. */
    List<String> metalWarnings() {
        List<String> warnings = new ArrayList<>();

        if (largest(Point::wallRemainder) > NOTABLE) {
            warnings.add("The loss in the metal is taken to first order, and is so high that this may err by "
                    + describe(Point::wallRemainder) + ".");
        }
        if (!input.metal().isLossy() || !input.hasThinFins()) {
            return warnings;
        }
        String thickness = Notation.format(input.finThickness(), "m");
        if (input.section().type() == FinType.DOUBLE_RIDGED) {
            warnings.add("For the conductor loss, ridges of no width are taken as fins " + thickness + " thick.");
        }
        if (input.finThickness() > THICK_FINS * input.section().slot()) {
            warnings.add("The fins are " + thickness + " thick, more than a tenth of the slot. The field is that of"
                    + " thin fins, so impedance, cutoff and conductor loss are all too high.");
        }
        double lowest = points.stream()
                .filter(Point::propagates)
                .mapToDouble(Point::frequency)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double skinDepth = input.metal().skinDepth(lowest);
        if (input.finThickness() < FEWEST_SKIN_DEPTHS * skinDepth) {
            warnings.add("The fins are " + thickness + " thick, less than three skin depths of "
                    + Notation.format(skinDepth, "m", 3) + ", so the conductor loss is not to be trusted.");
        }
        return warnings;
    }
}
