package org.wavewright.solver.cavity.internal.slab;

import java.util.OptionalDouble;

/**
 * A mode of a box with a centred slab; m, n and l count half-waves along x, y and z.
 *
 * @param frequency in hertz
 * @param qualityFactor from dielectric loss, to first order; absent if there is none
 * @param qualityError the estimate of the relative error in that
 */
public record SlabMode(
        Family family, int m, int n, int l, double frequency, OptionalDouble qualityFactor, double qualityError) {
    /** Longitudinal-section modes: LSE has no electric field across the slab, LSM no magnetic field. */
    public enum Family {
        LSE,
        LSM
    }

    /** Returns a name such as LSE101, with commas if an index has two digits. */
    public String name() {
        String comma = Math.max(m, Math.max(n, l)) > 9 ? "," : "";
        return family.name() + m + comma + n + comma + l;
    }
}
