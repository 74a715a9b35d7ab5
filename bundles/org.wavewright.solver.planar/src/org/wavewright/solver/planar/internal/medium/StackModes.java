package org.wavewright.solver.planar.internal.medium;

import org.wavewright.physics.stack.Boundary;

/**
 * Counts the waves that a lossless stack guides, by the signs of the pivots of its TE or TM line and the resonances of its
 * slabs between metal (the method of Wittrick and Williams).
 *
 * @param vacuumSquared k0², in 1/m²
 */
record StackModes(Slab[] slabs, Boundary top, double vacuumSquared) {
    private static final int BISECTIONS = 48;

    /** Under an open top, what lies below k0 is a continuum and is not counted. */
    int beyond(double wanted, boolean tm) {
        double ktSquared = top == Boundary.OPEN ? Math.max(wanted, vacuumSquared * (1 + 1e-14)) : wanted;
        int count = 0;
        int negativePivots = 0;
        double below = 0;
        for (int i = 0; i < slabs.length; i++) {
            Slab slab = slabs[i];
            double permittivity = slab.inPlane().re();
            double square = ktSquared * (tm ? permittivity / slab.normal().re() : 1) - vacuumSquared * permittivity;
            square = square == 0 ? Math.ulp(ktSquared) : square;
            double rate = Math.sqrt(Math.abs(square));
            double depth = rate * slab.thickness();
            double admittance = tm ? permittivity / square * rate : rate;
            double own = admittance / (square > 0 ? Math.tanh(depth) : Math.tan(depth));
            if (square < 0) {
                count += (int) (depth / Math.PI) + (tm ? 1 : 0);
            }
            if (i == 0) {
                below = own;
            } else {
                double pivot = below + own;
                negativePivots += pivot < 0 ? 1 : 0;
                below = (own * below + Math.signum(square) * admittance * admittance) / pivot;
            }
        }
        if (top != Boundary.ELECTRIC) {
            double decay = Math.sqrt(ktSquared - vacuumSquared);
            negativePivots += below + (top == Boundary.MAGNETIC ? 0 : tm ? 1 / decay : decay) < 0 ? 1 : 0;
        }
        return tm ? count - negativePivots : count + negativePivots;
    }

    /** @param largest the wavenumber of the densest slab */
    double[] wavenumbers(double largest) {
        double least = top == Boundary.OPEN ? vacuumSquared : 0;
        double[] found = new double[all(least)];
        for (int mode = 0; mode < found.length; mode++) {
            double low = least;
            double high = largest * largest * (1 + 1e-9);
            for (int step = 0; step < BISECTIONS; step++) {
                double middle = (low + high) / 2;
                if (all(middle) > mode) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            found[mode] = Math.sqrt(low);
        }
        return found;
    }

    private int all(double ktSquared) {
        return beyond(ktSquared, false) + beyond(ktSquared, true);
    }
}
