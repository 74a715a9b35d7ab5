package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;

/**
 * A non-magnetic good conductor, with a finish on each {@link Face}.
 *
 * @param conductivity in S/m; infinite for a metal without loss
 */
public record Metal(double conductivity, Finish underside, Finish top, Finish sides) implements Substance {
    public static final Metal PERFECT = new Metal(Double.POSITIVE_INFINITY);

    public Metal {
        if (!(conductivity > 0)) {
            throw new IllegalArgumentException("the conductivity (S/m) must be positive, but is " + conductivity);
        }
    }

    /** A smooth, bare metal. */
    public Metal(double conductivity) {
        this(conductivity, Finish.SMOOTH);
    }

    /** A metal with one finish all round. */
    public Metal(double conductivity, Finish finish) {
        this(conductivity, finish, finish, finish);
    }

    public boolean isLossy() {
        return Double.isFinite(conductivity);
    }

    /** Whether no face is rough or plated. */
    public boolean isSmooth() {
        return underside.isSmooth() && top.isSmooth() && sides.isSmooth();
    }

    public boolean isPlated() {
        return underside.platingThickness() + top.platingThickness() + sides.platingThickness() > 0;
    }

    /** Returns this metal without its finishes. */
    public Metal smooth() {
        return new Metal(conductivity);
    }

    /** Returns this metal upside down. */
    public Metal flipped() {
        return new Metal(conductivity, top, underside, sides);
    }

    public Surface surface(Face face) {
        return new Surface(
                conductivity,
                switch (face) {
                    case UNDERSIDE -> underside;
                    case TOP -> top;
                    case SIDES -> sides;
                });
    }

    /** Returns the {@link Surface#impedance} of the smooth, bare metal, whatever its finishes. */
    public Complex surfaceImpedance(double frequency) {
        return new Surface(conductivity, Finish.SMOOTH).impedance(frequency);
    }

    /** Returns the depth in metres at which a field of this frequency, in hertz, has fallen to 1/e. */
    public double skinDepth(double frequency) {
        return isLossy() ? 1 / Math.sqrt(Math.PI * frequency * PhysicalConstants.MU_0 * conductivity) : 0;
    }
}
