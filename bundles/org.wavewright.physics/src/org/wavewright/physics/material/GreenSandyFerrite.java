package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A partly magnetised ferrite above its magnetisation frequency: the demagnetised permeability attributed to Schloemann
 * (1970) and the empirical dependence on magnetisation attributed to Green and Sandy (1974). The formulas have not been
 * checked against those papers; at full magnetisation they give Polder's tensor without a field.
 *
 * @param permittivity relative
 * @param lossTangent dielectric
 * @param saturation &mu;0 Ms, in tesla
 * @param magnetisation M/Ms along +z, from -1 to 1
 * @param magneticLoss &mu;'', taken from each diagonal element
 */
public record GreenSandyFerrite(
        double permittivity, double lossTangent, double saturation, double magnetisation, double magneticLoss)
        implements MaterialModel {
    /** Refuses values that no passive ferrite has. */
    public GreenSandyFerrite {
        Require.positive("relative permittivity", permittivity);
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.atLeast("saturation magnetisation (T)", saturation, 0);
        Require.atLeast("magnetic loss", magneticLoss, 0);
        if (!(Math.abs(magnetisation) <= 1)) {
            throw new IllegalArgumentException("M/Ms must lie between -1 and 1, but is " + magnetisation);
        }
    }

    @Override
    public MaterialTensors at(double frequency) {
        double ratio = lowestFrequency() / frequency;
        if (!(ratio < 1)) {
            throw new IllegalArgumentException("a partly magnetised ferrite is modelled only above " + lowestFrequency()
                    + " Hz, but the frequency is " + frequency + " Hz");
        }
        double demagnetised = (1 + 2 * Math.sqrt(1 - ratio * ratio)) / 3;
        double fraction = Math.abs(magnetisation);
        double diagonal = demagnetised + (1 - demagnetised) * Math.pow(fraction, 1.5);
        double gyration = -magnetisation * ratio;
        double axial = Math.pow(demagnetised, 1 - Math.pow(fraction, 2.5));
        return new MaterialTensors(
                GyrotropicTensor.isotropic(permittivity, lossTangent),
                new GyrotropicTensor(lossy(diagonal + gyration), lossy(diagonal - gyration), lossy(axial)));
    }

    private Complex lossy(double value) {
        return new Complex(value, -magneticLoss);
    }

    @Override
    public MaterialModel withBiasScaled(double share) {
        return new GreenSandyFerrite(permittivity, lossTangent, saturation, share * magnetisation, magneticLoss);
    }

    @Override
    public double lowestFrequency() {
        return PolderFerrite.GYROMAGNETIC_RATIO * saturation;
    }
}
