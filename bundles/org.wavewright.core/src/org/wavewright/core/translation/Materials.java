package org.wavewright.core.translation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Conductor;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Medium;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.UniaxialBoard;

/** Reads materials. No solver reads a permittivity or a conductivity by itself. */
public final class Materials {
    private Materials() {}

    /**
     * Any medium, an add-on's too, for a method that takes tensors at each frequency.
     *
     * @throws DesignException if its values are wrong
     */
    public static MaterialModel model(Medium medium, Values values) {
        return AddOnMedia.read(medium, values).orElseGet(() -> new BuiltInMedia(medium, values).read());
    }

    /** As {@link #model}; vacuum if there is none. */
    public static MaterialModel modelOrVacuum(@Nullable Medium medium, Values values) {
        return medium == null ? IsotropicDielectric.VACUUM : model(medium, values);
    }

    /** As {@link #model}, for a method whose only axis is z. A board counts with its values along the normal. */
    public static MaterialModel aboutZ(Medium medium, Values values) {
        MaterialModel model = model(medium, values);
        return model instanceof UniaxialBoard board ? board.normal() : model;
    }

    /**
     * The stated values of a dielectric, for a method that knows one permittivity and one loss tangent; vacuum if there
     * is none. {@link MaterialNotes} tells the user what that leaves out.
     *
     * @throws DesignException if its values are wrong, or if it is an add-on's and two numbers do not describe it
     */
    public static IsotropicDielectric dielectric(@Nullable Dielectric dielectric, Values values) {
        return inFull(dielectric, values).nominal();
    }

    /** A dielectric that has {@link MaterialModel#nominal} values, with all else that is known of it. */
    static MaterialModel inFull(@Nullable Dielectric dielectric, Values values) {
        MaterialModel model = modelOrVacuum(dielectric, values);
        if (dielectric == null || model.isDielectric()) {
            return model;
        }
        throw DesignException.at(
                dielectric,
                null,
                "it is not a constant, isotropic dielectric, which the structure that uses it needs; use a plain"
                        + " dielectric with its values at the working frequency");
    }

    /** As {@link #dielectric(Dielectric, Values)}, for a reference that must have a target. */
    public static IsotropicDielectric dielectric(EObject owner, EReference reference, Values values) {
        return dielectric(values.target(owner, reference, Dielectric.class), values);
    }

    /**
     * A metal with its finishes; a perfect one if there is none.
     *
     * @throws DesignException if its values are wrong
     */
    public static Metal metal(@Nullable Conductor conductor, Values values) {
        return conductor == null ? Metal.PERFECT : new MetalReader(conductor, values).read();
    }
}
