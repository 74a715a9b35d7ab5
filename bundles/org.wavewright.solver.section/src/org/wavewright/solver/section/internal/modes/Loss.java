package org.wavewright.solver.section.internal.modes;

import java.util.Map;

/** The names of the causes of attenuation, beside those of a {@link ConductorImpedance}. */
public final class Loss {
    public static final String CONDUCTORS = "conductors";
    public static final String WALLS = "walls";
    public static final String LEAKAGE = "leakage";

    /** What the name of a dielectric follows. */
    public static final String DIELECTRIC = "dielectric: ";

    private Loss() {}

    /** Adds to some attenuations those of the dielectrics, which share a whole in proportion to their weights. */
    public static void share(Map<String, Double> causes, double whole, Map<String, Double> weights) {
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.forEach((name, weight) -> causes.merge(name, sum == 0 ? 0 : whole * weight / sum, Double::sum));
    }
}
