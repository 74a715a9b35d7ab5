package org.wavewright.core.translation;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.material.MaterialResponse;
import org.wavewright.core.material.MaterialResponse.Polarisation;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.GyrotropicTensor;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.MaterialTensors;

/**
 * An add-on's response as a model. Each answer is checked, so that its error is not taken for the solver's.
 *
 * @param label what messages call it
 */
record AddOnMaterial(String label, MaterialResponse response) implements MaterialModel {
    /** A positive imaginary part below this share of the value is rounding, not gain. */
    private static final double ROUNDING = 1e-12;

    @Override
    public MaterialTensors at(double frequency) {
        return guarded(() -> new MaterialTensors(
                tensor("permittivity", frequency, polarisation -> response.permittivity(frequency, polarisation)),
                tensor("permeability", frequency, polarisation -> response.permeability(frequency, polarisation))));
    }

    @Override
    public MaterialModel withBiasScaled(double share) {
        return guarded(() -> new AddOnMaterial(label, response.withBiasScaled(share)));
    }

    private GyrotropicTensor tensor(String quantity, double frequency, Function<Polarisation, Complex> value) {
        return new GyrotropicTensor(
                passive(quantity, frequency, value.apply(Polarisation.RIGHT_HANDED)),
                passive(quantity, frequency, value.apply(Polarisation.LEFT_HANDED)),
                passive(quantity, frequency, value.apply(Polarisation.AXIAL)));
    }

    private Complex passive(String quantity, double frequency, Complex value) {
        if (value.isNaN() || value.getImaginary() > ROUNDING * value.abs()) {
            throw new NoSolutionException("the " + quantity + " of " + label + " at " + Notation.format(frequency, "Hz")
                    + (value.isNaN()
                            ? " is not a number"
                            : " has the imaginary part " + Notation.number(value.getImaginary(), 4)
                                    + ", which is gain; its add-on must give loss a negative one"));
        }
        return value;
    }

    private <T> T guarded(Supplier<T> question) {
        try {
            return question.get();
        } catch (NoSolutionException explained) {
            throw explained;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new NoSolutionException("the add-on of " + label + " failed: " + failure, failure);
        }
    }
}
