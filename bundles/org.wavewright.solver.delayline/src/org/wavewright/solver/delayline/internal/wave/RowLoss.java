package org.wavewright.solver.delayline.internal.wave;

import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.core.product.LineParameters;

/**
 * The losses of an {@link EndlessRow}, as its rows grow. Each array has G/ω in phase and in antiphase, and then C0 R C0/√f
 * likewise, which falls off along the row as a capacitance does, where R itself does not.
 *
 * @param raw those of the last row
 * @param best the same, extrapolated
 * @param error relative
 * @param lowestSkinFrequency in hertz
 */
record RowLoss(double[] raw, double[] best, double error, double lowestSkinFrequency) {
    static final RowLoss NONE = new RowLoss(new double[4], new double[4], 0, 0);

    /** See {@link LineParameters#errorEstimate}. */
    private static final double MESH_ERROR_RATIO = 10;

    /** @param weight with which the change of the in-phase values is extrapolated */
    RowLoss next(LineParameters row, double weight) {
        RealMatrix vacuum = row.vacuumCapacitance();
        RealMatrix resistance = row.metalLoss()
                .map(loss -> MatrixUtils.createRealMatrix(loss.inductanceSlope())
                        .scalarMultiply(loss.metal().surfaceImpedance(1).getReal() / MU_0))
                .orElse(vacuum.scalarMultiply(0));
        RealVector dielectric = EndlessRow.modes(MatrixUtils.createRealMatrix(row.gOverOmega()));
        RealVector metal = EndlessRow.modes(vacuum.multiply(resistance).multiply(vacuum));
        double[] now = {dielectric.getEntry(0), dielectric.getEntry(1), metal.getEntry(0), metal.getEntry(1)};
        double[] improved = new double[now.length];
        double change = 0;
        for (int i = 0; i < now.length; i++) {
            improved[i] = Math.max(0, now[i] + (i % 2 == 0 ? weight * (now[i] - raw[i]) : 0));
            change = improved[i] == best[i]
                    ? change
                    : Math.max(change, Math.abs(improved[i] - best[i]) / Math.max(improved[i], best[i]));
        }
        return new RowLoss(now, improved, change + MESH_ERROR_RATIO * row.errorEstimate(), row.lowestSkinFrequency());
    }

    /** @param index 0 for the mode in phase, 1 for that in antiphase */
    RowMode mode(int index, double capacitance, double vacuum) {
        return new RowMode(
                1 / (SPEED_OF_LIGHT * Math.sqrt(capacitance * vacuum)),
                capacitance / vacuum,
                best[index] / capacitance,
                best[2 + index] / (vacuum * vacuum));
    }
}
