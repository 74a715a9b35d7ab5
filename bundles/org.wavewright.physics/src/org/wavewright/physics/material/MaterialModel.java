package org.wavewright.physics.material;

/** A material under a given bias and at a given temperature. Make it a record, so that results with it can be stored. */
public non-sealed interface MaterialModel extends Substance {
    /** Returns the tensors at a frequency in hertz, which must be above {@link #lowestFrequency}. */
    MaterialTensors at(double frequency);

    /** Whether it is non-magnetic and has x, y and z as its principal axes, so that {@link #permittivityAt} says all. */
    default boolean isDielectric() {
        return false;
    }

    /**
     * Returns the permittivity at a frequency in hertz, which may be zero.
     *
     * @throws IllegalArgumentException if the material is magnetic or gyrotropic there
     */
    default Permittivity permittivityAt(double frequency) {
        MaterialTensors tensors = at(frequency);
        GyrotropicTensor permittivity = tensors.permittivity();
        if (!isDielectric() && !tensors.isDielectric()) {
            throw new IllegalArgumentException("this method takes no magnetic or gyrotropic material");
        }
        return new Permittivity(permittivity.plus(), permittivity.plus(), permittivity.axial());
    }

    /** Whether it may change with frequency. */
    default boolean isDispersive() {
        return true;
    }

    /**
     * Returns the values that a data sheet would state, for the methods that know one permittivity and one loss tangent:
     * those at the frequency of measurement, along the normal of a board.
     *
     * @throws IllegalArgumentException if it has none
     */
    default IsotropicDielectric nominal() {
        throw new IllegalArgumentException("this method needs a dielectric with one permittivity and one loss tangent");
    }

    /** Returns the material with a share of its bias: this one at 1, and the unbiased one at 0. */
    default MaterialModel withBiasScaled(double share) {
        return this;
    }

    /** Returns the frequency in hertz at and below which the model does not hold. */
    default double lowestFrequency() {
        return 0;
    }
}
