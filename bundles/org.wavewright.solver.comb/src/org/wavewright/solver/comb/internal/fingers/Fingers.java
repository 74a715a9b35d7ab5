package org.wavewright.solver.comb.internal.fingers;

import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;

/**
 * What the fingers of a comb are like along their length.
 *
 * @param isHalfWave whether both ends are free; if not, one is shorted
 * @param length in metres: of a whole half-wave finger, or from the short to where slab and ports are left behind
 * @param tipLength in metres, by which a quarter-wave finger goes on in the filling alone
 * @param filling the dielectric around that part
 * @param tips the capacitances at each free end
 */
public record Fingers(boolean isHalfWave, double length, double tipLength, IsotropicDielectric filling, Tips tips) {
    public Fingers {
        Require.positive("finger length (m)", length);
        Require.atLeast("tip length (m)", tipLength, 0);
        if (isHalfWave && tipLength > 0) {
            throw new IllegalArgumentException("a half-wave finger has no tip section, but it is " + tipLength + " m");
        }
    }

    /** Fingers with both ends free. */
    public static Fingers halfWave(double length, Tips tips) {
        return new Fingers(true, length, 0, IsotropicDielectric.VACUUM, tips);
    }

    /** Fingers with a shorted root. */
    public static Fingers quarterWave(double rootLength, double tipLength, IsotropicDielectric filling, Tips tips) {
        return new Fingers(false, rootLength, tipLength, filling, tips);
    }

    /** From the voltage node of the lowest band to the ports, in metres. */
    public double rootLength() {
        return isHalfWave ? length / 2 : length;
    }
}
