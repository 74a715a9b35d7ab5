package org.wavewright.solver.tube.internal.pierce;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The least coupling at which a backward wave leaves the gun's end with none entering at the other (H. R. Johnson,
 * "Backward-wave oscillators", Proc. IRE 43, 1955).
 *
 * <p>As the mismatch runs over all real values, the voltage at the far end circles the origin once for each oscillation that
 * grows. The coupling is raised until it first does, so no root is missed, whatever the attenuators.
 *
 * @param coupling βe C, in rad/m
 * @param mismatch β − βe, in rad/m
 */
public record StartCondition(double coupling, double mismatch) {
    /** 2πCN is never below Johnson's 1.97. */
    static final double LEAST_ANGLE = 1.9;

    /** The search ends where the coupling or the plasma wave turns through so many radians. */
    private static final double LARGEST_ANGLE = 200;

    private static final double GROWTH = 1.25;
    private static final double TOLERANCE = 2e-5;

    /**
     * @param section stretches without a sever
     * @param attenuation of the circuit, in Np/m
     * @param plasma βq for a coupling, both in rad/m
     */
    public static Optional<StartCondition> of(
            List<Stretch> section, double attenuation, DoubleUnaryOperator plasma, Runnable checkpoint) {
        double length = Stretch.lengthOf(section);
        double stable = LEAST_ANGLE / length;
        Optional<StartCondition> unstable = Optional.empty();
        while (unstable.isEmpty() || unstable.get().coupling > stable * (1 + TOLERANCE)) {
            checkpoint.run();
            double tried = unstable.isEmpty() ? GROWTH * stable : (stable + unstable.get().coupling) / 2;
            if (Math.max(tried, plasma.applyAsDouble(tried)) * length > LARGEST_ANGLE) {
                return Optional.empty();
            }
            var locus = new Locus(section, length, tried, plasma.applyAsDouble(tried), attenuation);
            if (locus.circlesTheOrigin()) {
                unstable = Optional.of(new StartCondition(tried, locus.nearestMismatch));
            } else {
                stable = tried;
            }
        }
        return unstable;
    }

    /** The far end's voltage against the mismatch, over what it is without a beam. */
    private static final class Locus {
        /** Of the mismatch over the length, in radians. Zeros are some π apart. */
        private static final double STEP = 0.75;

        private static final double LARGEST_TURN = 1.2;
        private static final int MOST_HALVINGS = 30;

        private final List<Stretch> section;
        private final double length;
        private final double coupling;
        private final double plasma;
        private final double attenuation;
        private double nearest = Double.POSITIVE_INFINITY;
        private double nearestMismatch;

        Locus(List<Stretch> section, double length, double coupling, double plasma, double attenuation) {
            this.section = section;
            this.length = length;
            this.coupling = coupling;
            this.plasma = plasma;
            this.attenuation = attenuation;
        }

        /** Beyond the ends, the beam turns the voltage by less than a quarter of a radian. */
        boolean circlesTheOrigin() {
            double end = Math.sqrt(plasma * plasma + 4 * Math.pow(coupling, 3) * length) + Math.PI / length;
            int steps = (int) Math.ceil(2 * end * length / STEP);
            double total = 0;
            double before = phaseAt(-end);
            for (int i = 0; i < steps; i++) {
                double to = end * (2.0 * (i + 1) / steps - 1);
                double after = phaseAt(to);
                total += turn(to - 2 * end / steps, before, to, after, MOST_HALVINGS);
                before = after;
            }
            return Math.abs(total) > Math.PI;
        }

        private double turn(double from, double before, double to, double after, int halvings) {
            double turn = Math.IEEEremainder(after - before, 2 * Math.PI);
            if (Math.abs(turn) < LARGEST_TURN || halvings == 0) {
                return turn;
            }
            double middle = (from + to) / 2;
            double between = phaseAt(middle);
            return turn(from, before, middle, between, halvings - 1) + turn(middle, between, to, after, halvings - 1);
        }

        private double phaseAt(double mismatch) {
            ThreeWaves.Voltage voltage = new ThreeWaves(coupling, mismatch, plasma, attenuation, true).after(section);
            if (voltage.nepers() < nearest) {
                nearest = voltage.nepers();
                nearestMismatch = mismatch;
            }
            return voltage.phase() + mismatch * length;
        }
    }
}
