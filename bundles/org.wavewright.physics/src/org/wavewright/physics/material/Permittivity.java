package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/** The relative permittivity along each axis at one frequency: x across, y up and z along the wave. */
public record Permittivity(Complex x, Complex y, Complex z) {
    public static Permittivity isotropic(Complex value) {
        return new Permittivity(value, value, value);
    }

    public boolean isIsotropic() {
        return x.equals(y) && y.equals(z);
    }
}
