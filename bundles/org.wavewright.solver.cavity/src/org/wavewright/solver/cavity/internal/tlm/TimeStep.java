package org.wavewright.solver.cavity.internal.tlm;

import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.mesh.Mesh;

/**
 * The longest time step that leaves no stub negative.
 *
 * @param reach how far a wave travels in one step in the lightest medium, in metres
 * @param lightest the relative permittivity of that medium, which the link lines take as their own
 */
public record TimeStep(double reach, double lightest) {
    public static TimeStep of(Mesh mesh) {

        Blocks blocks = mesh.blocks();
        double[] lightest = {Double.MAX_VALUE};
        blocks.forEach(block -> {
            if (!blocks.isMetal(block)) {
                lightest[0] = Math.min(lightest[0], blocks.medium(block).permittivity());
            }
        });
        return new TimeStep(mesh.reach(), lightest[0]);
    }

    public double seconds() {
        return reach * Math.sqrt(lightest) / PhysicalConstants.SPEED_OF_LIGHT;
    }
}
