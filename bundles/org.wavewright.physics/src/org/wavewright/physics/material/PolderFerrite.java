package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A saturated ferrite (D. Polder, Phil. Mag. 40, 1949), with a linewidth that is the same at every frequency.
 *
 * @param permittivity relative
 * @param lossTangent dielectric
 * @param saturation &mu;0 Ms, in tesla
 * @param bias &mu;0 H0 inside the ferrite, in tesla along +z; at zero the ferrite is still magnetised along +z
 * @param linewidth &mu;0 &Delta;H, the full width, in tesla
 */
public record PolderFerrite(double permittivity, double lossTangent, double saturation, double bias, double linewidth)
        implements MaterialModel {
    /** The precession frequency of a spin with g = 2, in Hz/T, rounded as ferrite data sheets do. */
    public static final double GYROMAGNETIC_RATIO = 28e9;

    /** Refuses values that no passive ferrite has. */
    public PolderFerrite {
        Require.positive("relative permittivity", permittivity);
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.atLeast("saturation magnetisation (T)", saturation, 0);
        Require.finite("bias (T)", bias);
        Require.atLeast("linewidth (T)", linewidth, 0);
    }

    @Override
    public MaterialTensors at(double frequency) {
        double signed = bias < 0 ? -frequency : frequency;
        return new MaterialTensors(
                GyrotropicTensor.isotropic(permittivity, lossTangent),
                new GyrotropicTensor(circular(signed), circular(-signed), new Complex(1)));
    }

    private Complex circular(double frequency) {
        if (saturation == 0) {
            return new Complex(1);
        }
        Complex detuning =
                new Complex(GYROMAGNETIC_RATIO * Math.abs(bias) - frequency, GYROMAGNETIC_RATIO * linewidth / 2);
        return detuning.reciprocal().multiply(GYROMAGNETIC_RATIO * saturation).add(1);
    }

    /** Unbiased means demagnetised. No saturated state lies between the two, so the tensors themselves are blended. */
    @Override
    public MaterialModel withBiasScaled(double share) {
        return new BlendedMaterial(new GreenSandyFerrite(permittivity, lossTangent, saturation, 0, 0), this, share);
    }
}
