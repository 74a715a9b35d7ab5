package org.wavewright.physics.material;

/** The relative permittivity and permeability of a material at one frequency. */
public record MaterialTensors(GyrotropicTensor permittivity, GyrotropicTensor permeability) {
    public static final MaterialTensors VACUUM = new MaterialTensors(GyrotropicTensor.UNIT, GyrotropicTensor.UNIT);

    /** Whether they are neither magnetic nor gyrotropic. */
    boolean isDielectric() {
        return permittivity.gyration().abs() == 0
                && permeability.plus().subtract(1).abs() == 0
                && permeability.minus().subtract(1).abs() == 0
                && permeability.axial().subtract(1).abs() == 0;
    }
}
