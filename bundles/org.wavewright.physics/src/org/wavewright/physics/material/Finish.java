package org.wavewright.physics.material;

import java.util.List;

/**
 * The state of one face of a metal. The outline that is drawn is the outside of it.
 *
 * @param roughness of the metal and of each plating, which follows it
 * @param platings from the metal outwards
 */
public record Finish(Roughness roughness, List<Plating> platings) {
    public static final Finish SMOOTH = new Finish(Roughness.NONE);

    public Finish {
        roughness = roughness.isSmooth() ? Roughness.NONE : roughness;
        platings = platings.stream().filter(each -> each.thickness() > 0).toList();
    }

    /** Bare metal. */
    public Finish(Roughness roughness) {
        this(roughness, List.of());
    }

    /** Whether it is neither rough nor plated. */
    public boolean isSmooth() {
        return roughness.isSmooth() && platings.isEmpty();
    }

    /** In metres. */
    public double platingThickness() {
        return platings.stream().mapToDouble(Plating::thickness).sum();
    }
}
