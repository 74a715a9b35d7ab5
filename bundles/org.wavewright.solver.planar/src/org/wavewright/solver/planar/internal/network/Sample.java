package org.wavewright.solver.planar.internal.network;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexEigensystem;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.feed.FeedWaves;

/**
 * The solution at one frequency.
 *
 * @param values S row by row against {@link SweptNetwork#REFERENCE}, and then each port's feed as {@link #FEED_SCALE} times its
 *     impedance over that reference and times β²/k0²; all as real and imaginary parts
 * @param change the largest in any S-parameter from the refinement below
 * @param defect the most by which S is not reciprocal or gives out more than it takes
 * @param doubt as in {@link PortStates}
 * @param leaking the feeds whose mode leaks
 */
record Sample(double[] values, double change, double defect, double doubt, List<Feed> leaking) {
    /** Small, so that the feeds are interpolated with S and do not set its samples. */
    static final double FEED_SCALE = 0.02;

    static Sample of(PortedLayout layout, double frequency, PortStates fine, PortStates coarse, List<FeedWaves> waves) {
        ComplexMatrix s = fine.scattering();
        int ports = layout.ports();
        double[] values = Arrays.copyOf(s.plus(s.transposed()).times(0.5, 0).toRows(), 2 * ports * (ports + 2));
        var leaking = new ArrayList<Feed>();
        double vacuum = 2 * Math.PI * frequency / SPEED_OF_LIGHT;
        for (int f = 0; f < waves.size(); f++) {
            Feed feed = layout.feeds().get(f);
            for (int strip = 0; strip < feed.ports().size(); strip++) {
                Phasor impedance = waves.get(f).impedance(strip).times(FEED_SCALE / SweptNetwork.REFERENCE);
                Phasor index = waves.get(f).beta(strip).times(1 / vacuum);
                Phasor permittivity = index.times(index).times(FEED_SCALE);
                double[] own = {impedance.re(), impedance.im(), permittivity.re(), permittivity.im()};
                System.arraycopy(own, 0, values, feedAt(ports, feed.ports().get(strip)), own.length);
            }
            if (waves.get(f).leaks()) {
                leaking.add(feed);
            }
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new NoSolutionException("there is no solution at " + Notation.format(frequency, "Hz", 6));
        }
        List<Complex> powers = ComplexEigensystem.valuesOf(s.adjoint().times(s), () -> {});
        double gain = Math.sqrt(powers.get(ports - 1).getReal()) - 1;
        return new Sample(
                values,
                largest(s.minus(coarse.scattering())),
                Math.max(gain, largest(s.minus(s.transposed()))),
                fine.doubt(),
                leaking);
    }

    /** Where a port's feed starts among the values. */
    static int feedAt(int ports, int port) {
        return 2 * ports * ports + 4 * port;
    }

    private static double largest(ComplexMatrix matrix) {
        double[] parts = matrix.toRows();
        double largest = 0;
        for (int i = 0; i < parts.length; i += 2) {
            largest = Math.max(largest, Math.hypot(parts[i], parts[i + 1]));
        }
        return largest;
    }
}
