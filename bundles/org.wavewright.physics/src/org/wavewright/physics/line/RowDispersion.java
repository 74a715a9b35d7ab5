package org.wavewright.physics.line;

/** The dispersion of a row of strips in two dielectrics, at a quarter turn of phase from each strip to the next. */
public final class RowDispersion {
    /** Of the pitch. It is fitted to full-wave solutions of thin strips, which it meets within a factor of about 3. */
    private static final double DEPTH_OF_FIELD = 0.25;

    private RowDispersion() {}

    /** The neighbours keep the field from the depth of a thick substrate. Arguments as in {@link SubstrateDispersion}. */
    public static SubstrateDispersion of(
            double pitch, double thickness, double width, double densest, double lightest, double staticPermittivity) {
        double depth = DEPTH_OF_FIELD * pitch;
        return thickness <= depth
                ? new SubstrateDispersion(thickness, width, densest, lightest, staticPermittivity)
                : new SubstrateDispersion(depth, Math.min(width, depth), densest, lightest, staticPermittivity);
    }
}
