package org.wavewright.solver.crosssection.internal.block;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.run.Steps;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.line.LineHalves;
import org.wavewright.solver.crosssection.internal.results.MetalImpedance;

/**
 * The scattering matrix of a length of coupled lossy lines: the telegrapher's equations, solved without approximation.
 *
 * <p>It works in the modes of the lossless line, each scaled to an impedance of one.
 */
public final class UniformLine {
    private static final double REFERENCE = 50;
    private final int count;
    private final ComplexMatrix identity;
    private final ComplexMatrix voltages;
    /** Times the reference impedance. */
    private final ComplexMatrix currents;

    private final ComplexMatrix slowness;
    private final MetalImpedance metal;
    /** Its shapes, with a row for each mode. */
    private final ComplexMatrix metalShapes;
    /** G at 1 Hz. */
    private final ComplexMatrix conductance;

    /** An undefined resistance counts as none. */
    public UniformLine(LineParameters line) {
        count = line.modes().size();
        RealMatrix modeVoltages = MatrixUtils.createRealMatrix(count, count);
        RealMatrix modeCurrents = MatrixUtils.createRealMatrix(count, count);
        double[] delays = new double[count];
        for (int k = 0; k < count; k++) {
            LineMode mode = line.modes().get(k);
            double amplitude = Math.sqrt(mode.voltages().dotProduct(mode.currents()));
            modeVoltages.setColumnVector(k, mode.voltages().mapDivide(amplitude));
            modeCurrents.setColumnVector(k, mode.currents().mapDivide(amplitude));
            delays[k] = Math.sqrt(mode.effectivePermittivity()) / PhysicalConstants.SPEED_OF_LIGHT;
        }
        identity = ComplexMatrix.identity(count);
        voltages = ComplexMatrix.of(modeVoltages);
        currents = ComplexMatrix.of(modeCurrents.scalarMultiply(REFERENCE));
        slowness = ComplexMatrix.of(MatrixUtils.createRealDiagonalMatrix(delays));
        metal = new MetalImpedance(line);
        metalShapes = ComplexMatrix.of(modeCurrents.transpose().multiply(metal.shapes()));
        conductance = ComplexMatrix.of(
                modeVoltages.transpose().multiply(line.conductance(1)).multiply(modeVoltages));
    }

    /** Returns the network against 50 ohm, with the near ends first and then the far ends. The length is in metres. */
    public Network network(double length, double[] frequencies, IProgressMonitor monitor) {
        NetworkBuilder network = Network.builder(frequencies, 2 * count);
        IntStream.range(0, frequencies.length).parallel().forEach(point -> {
            LineHalves modal = solve(length, frequencies[point], Steps.checkpoint(monitor));
            new LineHalves(atPorts(modal.even()), atPorts(modal.odd())).writeTo(network, point);
        });
        return network.build();
    }

    private LineHalves solve(double length, double frequency, Runnable checkpoint) {
        checkpoint.run();
        ComplexMatrix phase = slowness.times(0, 2 * Math.PI * frequency);
        ComplexMatrix series = phase.plus(metalShapes.times(
                ComplexMatrix.diagonal(metal.factors(frequency)).times(metalShapes.transposed())));
        ComplexMatrix shunt = phase.plus(conductance.times(frequency, 0));
        return LineHalves.of(series, shunt, length, checkpoint);
    }

    private ComplexMatrix atPorts(ComplexMatrix modal) {
        return LineHalves.reflection(voltages.times(identity.plus(modal)), currents.times(identity.minus(modal)));
    }
}
