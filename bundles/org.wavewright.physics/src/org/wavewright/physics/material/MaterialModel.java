package org.wavewright.physics.material;

/** A material under a given bias and at a given temperature. Make it a record, so that results with it can be stored. */
public non-sealed interface MaterialModel extends Substance {
    /** Returns the tensors at a frequency in hertz, which must be above {@link #lowestFrequency}. */
    MaterialTensors at(double frequency);

    /** Returns the material with a share of its bias: this one at 1, and the unbiased one at 0. */
    default MaterialModel withBiasScaled(double share) {
        return this;
    }

    /** Returns the frequency in hertz at and below which the model does not hold. */
    default double lowestFrequency() {
        return 0;
    }
}
