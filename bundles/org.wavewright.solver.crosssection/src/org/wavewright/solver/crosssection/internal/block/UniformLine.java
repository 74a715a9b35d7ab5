package org.wavewright.solver.crosssection.internal.block;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.crosssection.internal.results.MetalImpedance;

/**
 * The scattering matrix of a length of coupled lossy lines: the telegrapher's equations, solved without approximation.
 *
 * <p>It works in the modes of the lossless line, each scaled to an impedance of one. A very short piece is summed as a
 * power series and then joined to itself until it has the length. Unlike admittance or chain matrices, that is stable
 * at half a wavelength and under any loss.
 */
public final class UniformLine {
    private static final double REFERENCE = 50;
    /** With half the short piece below this many radians, the terms of the series reach the rounding error. */
    private static final double SHORT = 0.25;

    private static final int TERMS = 6;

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
            Halves modal = solve(length, frequencies[point], monitor);
            ComplexMatrix even = atPorts(modal.even);
            ComplexMatrix odd = atPorts(modal.odd);
            ComplexMatrix back = even.plus(odd).times(0.5, 0);
            ComplexMatrix through = even.minus(odd).times(0.5, 0);
            for (int row = 0; row < 2 * count; row++) {
                for (int column = 0; column < 2 * count; column++) {
                    ComplexMatrix part = row / count == column / count ? back : through;
                    network.s(point, row, column, part.get(row % count, column % count));
                }
            }
        });
        return network.build();
    }

    /** The reflections of half a piece, open and shorted in the middle. */
    private record Halves(ComplexMatrix even, ComplexMatrix odd) {}

    private Halves solve(double length, double frequency, IProgressMonitor monitor) {
        checkCanceled(monitor);
        ComplexMatrix phase = slowness.times(0, 2 * Math.PI * frequency);
        ComplexMatrix series = phase.plus(metalShapes.times(
                ComplexMatrix.diagonal(metal.factors(frequency)).times(metalShapes.transposed())));
        ComplexMatrix shunt = phase.plus(conductance.times(frequency, 0));
        double half = length / 2;
        int doublings = 0;
        for (double rate = Math.max(series.norm(), shunt.norm()); rate * half > SHORT; half /= 2) {
            doublings++;
        }
        Halves piece = shortPiece(series.times(half, 0), shunt.times(half, 0));
        for (int i = 0; i < doublings; i++) {
            checkCanceled(monitor);
            ComplexMatrix back = piece.even.plus(piece.odd).times(0.5, 0);
            ComplexMatrix through = piece.even.minus(piece.odd).times(0.5, 0);
            piece = new Halves(
                    back.plus(over(through, identity.minus(back)).times(through)),
                    back.minus(over(through, identity.plus(back)).times(through)));
        }
        return piece;
    }

    private static void checkCanceled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    private Halves shortPiece(ComplexMatrix series, ComplexMatrix shunt) {
        ComplexMatrix angleSquared = series.times(shunt);
        ComplexMatrix term = identity;
        ComplexMatrix cosh = identity;
        ComplexMatrix sinhOverAngle = identity;
        for (int k = 1; k <= TERMS; k++) {
            term = term.times(angleSquared).times(1.0 / (2 * k * (2 * k - 1)), 0);
            cosh = cosh.plus(term);
            sinhOverAngle = sinhOverAngle.plus(term.times(1.0 / (2 * k + 1), 0));
        }
        return new Halves(
                reflection(cosh, shunt.times(sinhOverAngle)),
                reflection(sinhOverAngle.times(series), cosh.transposed()));
    }

    private ComplexMatrix atPorts(ComplexMatrix modal) {
        return reflection(voltages.times(identity.plus(modal)), currents.times(identity.minus(modal)));
    }

    private static ComplexMatrix reflection(ComplexMatrix voltage, ComplexMatrix current) {
        return over(voltage.minus(current), voltage.plus(current));
    }

    /** Returns the dividend times the inverse of the divisor. */
    private static ComplexMatrix over(ComplexMatrix dividend, ComplexMatrix divisor) {
        return divisor.transposed().lu().solve(dividend.transposed()).transposed();
    }
}
