package org.wavewright.physics.material;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * The wideband Debye, or Djordjevic-Sarkar, dielectric through one measured point. Over {@link RelaxationBand#WIDE} its
 * loss tangent is nearly constant, and its permittivity falls as causality demands.
 *
 * @param permittivity the real part of the relative permittivity at that point
 * @param measuredAt in hertz
 */
public record WidebandDielectric(double permittivity, double lossTangent, double measuredAt)
        implements DispersiveDielectric {
    public WidebandDielectric {
        Require.atLeast("relative permittivity", permittivity, 1);
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.positive("the frequency of the measurement (Hz)", measuredAt);
        Complex response = RelaxationBand.WIDE.response(measuredAt);
        double most = (1 - 1 / permittivity) * -response.getImaginary() / response.getReal();
        if (lossTangent > most) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a wideband dielectric of permittivity %.4g at %.4g Hz can have a loss tangent of at most %.3g, not"
                            + " %.3g: its permittivity would fall below 1 at high frequencies",
                    permittivity,
                    measuredAt,
                    most,
                    lossTangent));
        }
    }

    @Override
    public Complex valueAt(double frequency) {
        Complex measured = RelaxationBand.WIDE.response(measuredAt);
        double strength = permittivity * lossTangent / -measured.getImaginary();
        return RelaxationBand.WIDE
                .response(frequency)
                .subtract(measured.getReal())
                .multiply(strength)
                .add(permittivity);
    }

    @Override
    public boolean isDispersive() {
        return lossTangent > 0;
    }

    @Override
    public IsotropicDielectric nominal() {
        return new IsotropicDielectric(permittivity, lossTangent);
    }
}
