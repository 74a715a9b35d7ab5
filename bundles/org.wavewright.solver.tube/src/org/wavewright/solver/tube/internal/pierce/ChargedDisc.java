package org.wavewright.solver.tube.internal.pierce;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.special.ModifiedBessel;

/** The parts of R² for a round beam of radius b; see {@link PlasmaReduction}. Outside it, its field is κb I1(κb) K0(κr). */
final class ChargedDisc {
    /** Images this many decay lengths beyond the beam are left out. */
    private static final double FARTHEST = 25;

    private static final int MOST_REFLECTIONS = 2000;

    private final double size;
    private final ModifiedBessel edge;

    /** @param size κb */
    ChargedDisc(double size) {
        this.size = size;
        edge = ModifiedBessel.of(1, new Complex(size));
    }

    /** R² in free space. */
    double alone() {
        return 1 - 2 * edge.i().at().getReal() * edge.k().at().getReal();
    }

    /** What comes back adds 2 I1² times its value at the centre, per κb I1. That value is {@code field} exp({@code logScale}). */
    double inField(double field, double logScale) {
        return 2 * Math.pow(edge.i().at().getReal(), 2) * field * Math.exp(2 * edge.logScale() + logScale);
    }

    /** R² between two planes, by images. */
    double between(PlasmaReduction.Wall floor, PlasmaReduction.Wall ceiling, double decay) {
        double roundTrip = 2 * decay * (floor.distance() + ceiling.distance());
        double sum = alone();
        double sign = 1;
        double way = 0;
        for (int n = 0; n < MOST_REFLECTIONS && way < 2 * size + FARTHEST; n++) {
            sum += sign * floor.sign() * image(way + 2 * decay * floor.distance());
            sum += sign * ceiling.sign() * image(way + 2 * decay * ceiling.distance());
            sign *= floor.sign() * ceiling.sign();
            way += roundTrip;
            sum += 2 * sign * image(way);
        }
        return sum;
    }

    private double image(double distance) {
        if (distance > 2 * size + FARTHEST) {
            return 0;
        }
        ModifiedBessel there = ModifiedBessel.of(0, new Complex(distance));
        return inField(there.k().at().getReal(), -there.logScale());
    }
}
