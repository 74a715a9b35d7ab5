package org.wavewright.solver.planar.internal.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;

/**
 * The source of a feed at the wall of a box: a field along each strip that falls linearly to zero over a short length. With its
 * image it lies on an endless line, so what it launches and its own admittance follow from the cross-section alone, with no
 * calibration lines. Its current is that of the strip, weighted by the field.
 */
public final class WallSource {
    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(4);

    private final double length;

    /** Corners of a path from β = 0 that passes above every pole. */
    private final List<Phasor> path = new ArrayList<>(List.of(Phasor.ZERO));

    /**
     * @param length in metres
     * @param densest the largest wavenumber of any layer in the band, in rad/m
     */
    public WallSource(double length, double densest) {
        this.length = length;
        path.addAll(List.of(new Phasor(0.5 * densest, 0.5 * densest), new Phasor(1.5 * densest, 0.5 * densest)));
        for (double stop = 2.5 * densest; stop < 4 * Math.PI / length; stop += Math.min(2 * stop, 4 / length)) {
            path.add(new Phasor(stop, 0));
        }
        path.add(new Phasor(Math.max(4 * Math.PI / length, 3 * densest), 0));
    }

    /** The field at a distance from the wall, per volt. */
    public double field(double distance) {
        return 2 / length * Math.max(0, 1 - distance / length);
    }

    /** What share it launches of the wave that a gap at the wall would: sinc²(β length / 2). */
    public Phasor launched(Phasor beta) {
        Phasor half = beta.times(length / 2);
        Phasor sinc = half.abs() < 1e-4
                ? Phasor.ONE
                : half.timesJ(1).exp().minus(half.timesJ(-1).exp()).over(half.timesJ(2));
        return sinc.times(sinc);
    }

    /** Its admittance beyond that of the modes, between the strips: the spectrum of the line's response, less their poles. */
    public ComplexMatrix excess(FeedWaves waves) {
        int strips = waves.modes().size();
        Phasor end = path.get(path.size() - 1);
        ComplexMatrix sum = poles(waves, own -> end.inverse().times(-1));
        for (int corner = 1; corner < path.size(); corner++) {
            Phasor step = path.get(corner).minus(path.get(corner - 1));
            for (int point = 0; point < GAUSS[0].length; point++) {
                Phasor beta = path.get(corner - 1).plus(step.times(GAUSS[0][point]));
                Phasor weight = step.times(GAUSS[1][point]);
                Phasor driven = launched(beta).times(launched(beta)).times(weight);
                sum = sum.plus(waves.admittance(beta).times(driven.re(), driven.im()))
                        .minus(poles(waves, own -> weight.over(beta.minus(own).times(beta.plus(own)))));
            }
        }
        var excess = new ComplexMatrix(strips, strips);
        for (int k = 0; k < strips * strips; k++) {
            // What it sends into the box's other modes comes back, and so is no loss.
            excess.set(k / strips, k % strips, 0, 2 / Math.PI * sum.imaginary(k / strips, k % strips));
        }
        return excess;
    }

    private ComplexMatrix poles(FeedWaves waves, Function<Phasor, Phasor> factorOfBeta) {
        ComplexMatrix currents = waves.currents();
        var residues = new ComplexMatrix(currents.rows(), currents.rows());
        for (int m = 0; m < currents.rows(); m++) {
            Phasor beta = waves.modes().get(m).beta();
            Phasor residue =
                    beta.timesJ(1).times(launched(beta)).times(launched(beta)).times(factorOfBeta.apply(beta));
            residues.set(m, m, residue.re(), residue.im());
        }
        return currents.times(residues).times(currents.transposed());
    }
}
