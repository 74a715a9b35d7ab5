package org.wavewright.physics.guide;

import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.MaterialTensors;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.material.UniaxialBoard;

/** A board that stands on its edge, as in a fin line, so that its normal is x. */
public record UprightBoard(UniaxialBoard board) implements MaterialModel {
    /** Any other material is the same either way. */
    public static MaterialModel of(MaterialModel material) {
        return material instanceof UniaxialBoard board ? new UprightBoard(board) : material;
    }

    @Override
    public MaterialTensors at(double frequency) {
        return board.at(frequency);
    }

    @Override
    public boolean isDielectric() {
        return true;
    }

    @Override
    public Permittivity permittivityAt(double frequency) {
        Permittivity lying = board.permittivityAt(frequency);
        return new Permittivity(lying.y(), lying.x(), lying.z());
    }

    @Override
    public boolean isDispersive() {
        return board.isDispersive();
    }

    @Override
    public IsotropicDielectric nominal() {
        return board.nominal();
    }
}
