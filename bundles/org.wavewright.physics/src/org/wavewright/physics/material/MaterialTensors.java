package org.wavewright.physics.material;

/** The relative permittivity and permeability of a material at one frequency. */
public record MaterialTensors(GyrotropicTensor permittivity, GyrotropicTensor permeability) {
    public static final MaterialTensors VACUUM = new MaterialTensors(GyrotropicTensor.UNIT, GyrotropicTensor.UNIT);
}
