package org.wavewright.solver.rod.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.translation.Materials;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Medium;
import org.wavewright.model.RodLayer;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.rod.internal.dispersion.Rod;

/** Reads the core and the layers of a rod. */
public final class RodReader {
    private RodReader() {}

    /** Returns the rod at these values. */
    public static Rod read(GyrotropicRod rod, Values values) {
        List<Rod.Layer> layers = new ArrayList<>();
        layers.add(new Rod.Layer(
                values.get(rod, Literals.GYROTROPIC_ROD__RADIUS),
                Materials.aboutZ(values.target(rod, Literals.GYROTROPIC_ROD__CORE, Medium.class), values)));
        for (RodLayer layer : rod.getLayers()) {
            layers.add(new Rod.Layer(
                    values.get(layer, Literals.ROD_LAYER__THICKNESS),
                    Materials.aboutZ(values.target(layer, Literals.ROD_LAYER__MATERIAL, Medium.class), values)));
        }
        return new Rod(layers);
    }
}
