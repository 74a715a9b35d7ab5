package org.wavewright.core.translation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Conductor;
import org.wavewright.model.Dielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;

/** Reads materials. No solver reads a permittivity or a conductivity by itself. */
public final class Materials {
    private Materials() {}

    /**
     * A dielectric for a method that knows one permittivity and one loss tangent; vacuum if there is none.
     *
     * @throws DesignException if its values are wrong
     */
    public static IsotropicDielectric dielectric(@Nullable Dielectric dielectric, Values values) {
        return dielectric == null
                ? IsotropicDielectric.VACUUM
                : new IsotropicDielectric(
                        values.get(dielectric, Literals.DIELECTRIC__PERMITTIVITY),
                        values.get(dielectric, Literals.DIELECTRIC__LOSS_TANGENT));
    }

    /** As {@link #dielectric(Dielectric, Values)}, for a reference that must have a target. */
    public static IsotropicDielectric dielectric(EObject owner, EReference reference, Values values) {
        return dielectric(values.target(owner, reference, Dielectric.class), values);
    }

    /**
     * A metal; a perfect one if there is none.
     *
     * @throws DesignException if its values are wrong
     */
    public static Metal metal(@Nullable Conductor conductor, Values values) {
        return conductor == null ? Metal.PERFECT : new Metal(values.get(conductor, Literals.CONDUCTOR__CONDUCTIVITY));
    }
}
