package org.wavewright.solver.crosssection.internal.solve;

import org.wavewright.solver.crosssection.internal.mesh.Layout;

/**
 * The step of the finite difference that gives the resistance. It balances the bias of a long step against the rounding
 * of a short one.
 *
 * @param depth by which the metal recedes, in metres
 * @param error the relative error of R that remains however fine the mesh
 */
record RecessionStep(double depth, double error) {
    /** As shares of the smallest feature. */
    private static final double SHORTEST = 1e-5;

    private static final double LONGEST = 0.05;
    private static final double ROUNDING = Math.ulp(1.0);
    /** Each panel's ends and each entry of the matrix are rounded. */
    private static final double ROUNDINGS = 5;

    /** @param layout one that has metal loss */
    static RecessionStep of(Layout layout) {
        double smallest = layout.smallestFeature();
        double noise = ROUNDINGS * ROUNDING * (layout.halfSpan() + layout.summit()) / smallest;
        if (layout.signals().size() > 1) {
            // The common mode of two close conductors is the small difference of large entries.
            noise += ROUNDING * Math.pow(layout.sizeOverGap(), 2);
        }
        double share = Math.max(SHORTEST, Math.min(LONGEST, Math.sqrt(noise)));
        // Both sides of a gap recede.
        return new RecessionStep(share * smallest, 2 * share + noise / share);
    }
}
