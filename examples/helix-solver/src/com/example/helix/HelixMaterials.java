package com.example.helix;

import java.net.URL;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.material.ConstantDielectric;
import org.wavewright.core.material.MaterialProvider;
import org.wavewright.core.material.MaterialResponse;
import org.wavewright.model.Medium;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.extension.MaterialCatalog;
import org.wavewright.model.values.Values;

/** Adds a kind of material, support rods in vacuum, and two entries to the library. */
public final class HelixMaterials implements MaterialProvider, MaterialCatalog {
    @Override
    public EClass materialType() {
        return HelixModel.SUPPORT_RODS;
    }

    /** A radial or axial field lies along the faces of the wedges, so it feels the mean of the two permittivities. */
    @Override
    public MaterialResponse read(Medium rods, Values values) {
        double share = values.get(rods, HelixModel.SHARE);
        double ceramic = values.get(rods, Literals.DIELECTRIC__PERMITTIVITY);
        double mean = 1 + share * (ceramic - 1);
        return new ConstantDielectric(
                mean, share * ceramic * values.get(rods, Literals.DIELECTRIC__LOSS_TANGENT) / mean);
    }

    @Override
    public URL file() {
        return HelixMaterials.class.getResource("/model/materials.wws");
    }
}
