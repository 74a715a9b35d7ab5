package org.wavewright.solver.crosssection.internal.curved;

/**
 * A point towards which panels shrink, because the field changes quickly there.
 *
 * @param scale the distance within which the potential goes as a power of the distance
 * @param power that power; 1 where the field is smooth
 * @param remoteness by how much its panels may be longer for being far from every signal conductor
 * @param skinDepth at 1 Hz, of the metal whose corner it is; 0 if there is none or it is perfect
 * @param thin whether that metal is a foil, whose ends must be resolved however remote they are, or its two faces
 *     would not agree on the direct current between them
 */
public record Focus(double x, double y, double scale, double power, double remoteness, double skinDepth, boolean thin) {
    /** A hollow corner, however deep, is hardly singular. */
    private static final double HOLLOW = 0.1;

    private static final double REMOTEST_FOIL = 5;

    /** The length below which the field may stay unresolved, for a relative error in its energy. */
    public double lengthForEnergy(double error) {
        return (thin ? Math.min(remoteness, REMOTEST_FOIL) : remoteness) * lengthFor(error, 2 * power);
    }

    /** Likewise for the error in the square of the field along the metal, to which the skin effect sets a bound. */
    public double lengthForLoss(double error, double frequency, double skinDepths) {
        double bound = skinDepths * skinDepth / Math.sqrt(frequency);
        return skinDepth > 0
                ? remoteness * Math.max(bound, lengthFor(error, Math.max(0.1, 2 * power - 1)))
                : Double.POSITIVE_INFINITY;
    }

    private double lengthFor(double error, double exponent) {
        double strength = power < 1 ? 1 - power : Math.min(HOLLOW, power - 1);
        return scale * Math.min(1, Math.pow(error / (strength * strength), 1 / exponent));
    }
}
