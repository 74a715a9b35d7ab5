package org.wavewright.solver.finline.internal.spectral;

import org.apache.commons.math3.special.Gamma;
import org.wavewright.numerics.special.BesselSequence;

/**
 * The functions in which the field of the slot is expanded: Gegenbauer polynomials times the singularity that the edge
 * demands, (1 − ξ²)^(ν − 1/2) for Ey. The transform of order k is J(k + ν, x)/x^ν with x = αd/2, scaled so that the
 * coefficient of order 0 is the slot voltage. Ez uses their integrals, whose transforms are these over α.
 *
 * @param edge what bounds the slot
 * @param parity of Ey
 * @param slot d, in metres
 * @param size M, the number of functions for Ez; an even Ey has one more
 */
public record SlotBasis(Edge edge, Parity parity, double slot, int size) {
    private static final double CORNER_ORDER = 1.0 / 6;
    private static final double CORNER_SCALE = Gamma.gamma(1 + CORNER_ORDER);

    /** What bounds the slot. */
    public enum Edge {
        /** A fin of no thickness: ν = 0. */
        KNIFE,
        /** The right-angled corner of a ridge: ν = 1/6. */
        CORNER,
        /** The housing itself: one uniform function is exact. */
        NONE
    }

    /** The basis of a slot as high as the guide. */
    static SlotBasis uniform(double height) {
        return new SlotBasis(Edge.NONE, Parity.EVEN, height, 0);
    }

    /** The number of functions for Ey. */
    public int ySize() {
        return size + firstZ();
    }

    /** The index of the first function for Ey that has a partner for Ez. */
    public int firstZ() {
        return parity == Parity.EVEN ? 1 : 0;
    }

    /** The degree k of the polynomial in function m for Ey. */
    public int order(int m) {
        return 2 * m + parity.ordinal();
    }

    /** The x beyond which the products of two transforms are near their limiting form. */
    double asymptoticArgument() {
        return 100 + 12.0 * size * size;
    }

    /** Products of two transforms fall as x to minus this power. */
    double decay() {
        return edge == Edge.CORNER ? 1 + 2 * CORNER_ORDER : 1;
    }

    /** The transforms of the functions for Ey at α, in 1/m. */
    double[] transforms(double alpha) {
        double[] values = new double[ySize()];
        double x = alpha * slot / 2;
        if (x == 0) {
            values[0] = 1;
        } else if (edge != Edge.NONE) {
            int highest = order(values.length - 1);
            boolean knife = edge == Edge.KNIFE;
            double[] bessel =
                    knife ? BesselSequence.j(highest, x) : BesselSequence.fractional(CORNER_ORDER, highest, x);
            double scale = knife ? 1 : CORNER_SCALE * Math.pow(2 / x, CORNER_ORDER);
            for (int m = 0; m < values.length; m++) {
                values[m] = scale * bessel[order(m)];
            }
        }
        return values;
    }
}
