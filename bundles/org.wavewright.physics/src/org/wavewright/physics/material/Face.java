package org.wavewright.physics.material;

/** The faces of a conductor on a board, each of which may have its own {@link Finish}. */
public enum Face {
    UNDERSIDE,
    TOP,
    SIDES;

    /** A face that slopes by more than 1 in 2 is a side, so the flank of an etched strip is one. */
    private static final double STEEPEST_SLOPE = 0.5;

    /** Returns the face that has this outward normal, of any length. */
    public static Face withNormal(double x, double y) {
        if (Math.abs(x) > STEEPEST_SLOPE * Math.abs(y)) {
            return SIDES;
        }
        return y > 0 ? TOP : UNDERSIDE;
    }
}
