package org.wavewright.solver.finline.internal.spectral;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.List;
import org.wavewright.solver.finline.internal.layers.LineEnd;
import org.wavewright.solver.finline.internal.layers.TransverseLine;
import org.wavewright.solver.finline.internal.layers.TransverseSegment;

/**
 * The tangential electric field of one mode in the slot, to an arbitrary scale, and what follows from the quadratic
 * form Q of the Galerkin matrix. Q is stationary at the mode, so its derivative gives the power.
 */
public final class SlotField {
    private final SlotFamily family;
    private final double k2;
    private final double beta2;
    private final double[] y;
    private final double[] z;

    /** ∂Q/∂(β²), in V². */
    private final double slope;

    /** The coefficients are {@code y} for Ey and β {@code z} for Ez; {@code step} is a safe change of β². */
    SlotField(SlotFamily family, double k2, double beta2, double step, double[] y, double[] z) {
        this.family = family;
        this.k2 = k2;
        this.beta2 = beta2;
        this.y = y;
        this.z = z;
        slope = (form(beta2 + step) - form(beta2 - step)) / (2 * step);
    }

    /** k0², in 1/m². */
    public double k2() {
        return k2;
    }

    /** β², in 1/m². */
    public double beta2() {
        return beta2;
    }

    /** The functions in which the field is expanded. */
    public SlotBasis basis() {
        return family.basis();
    }

    /** The regions that were solved: the whole guide, or its left half. */
    public List<Side> sides() {
        return family.sides();
    }

    /** Whether only the left half of a symmetrical guide was solved. */
    public boolean isHalf() {
        return family.isHalf();
    }

    /** The mean power through the whole cross-section over β, in W·m. */
    public double powerOverBeta() {
        return -(isHalf() ? 2 : 1) * slope / (2 * Math.sqrt(k2) * ETA_0);
    }

    /** β V²/2P, the series reactance of the equivalent line in Ω/m. It stays finite through cutoff. */
    public double seriesReactance() {
        double voltage = voltage();
        return voltage * voltage / (2 * powerOverBeta());
    }

    /** Harmonic n of the field in the region on one side. */
    public Harmonic harmonic(Side side, int n) {
        double alpha = basis().parity().wavenumber(n, side.height());
        double weight = basis().parity().weight(n, side.height());
        double[] transforms = basis().transforms(alpha);
        double ey = 0;
        double ez = 0;
        for (int m = 0; m < y.length; m++) {
            ey += weight * y[m] * transforms[m];
            ez += weight * z[m] * transforms[m];
        }
        return new Harmonic(side.line(), k2, alpha, beta2, ey, alpha == 0 ? 0 : ez / alpha);
    }

    /** The magnetic field that the region on one side has in the plane of the slot. */
    public PlaneCurrents currents(Side side) {
        return new PlaneCurrents(side.line(), family.sum(side), basis(), k2, beta2, y, z);
    }

    /** Across the slot; between ridges, in the middle of the gap, to which their impedance is always referred. */
    private double voltage() {
        if (basis().parity() != Parity.EVEN) {
            return 0;
        }
        TransverseLine inner = sides().get(sides().size() - 1).line();
        boolean isGap =
                isHalf() && sides().size() > 1 && inner.layers().stream().noneMatch(TransverseSegment::isSubstrate);
        if (!isGap) {
            return y[0];
        }
        return inner.wall() == LineEnd.MAGNETIC ? y[0] / Math.cos(Math.sqrt(k2 - beta2) * inner.depth()) : 0;
    }

    private double form(double atBeta2) {
        return family.matrix(k2, atBeta2).form(y, z);
    }
}
