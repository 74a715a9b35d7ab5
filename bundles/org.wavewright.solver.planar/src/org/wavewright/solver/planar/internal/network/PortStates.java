package org.wavewright.solver.planar.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.feed.FeedWaves;

/**
 * The voltages and currents at the reference planes, and the unknowns, with a column for each way of driving the layout.
 *
 * @param currents into the layout
 * @param doubt the error in S from currents that the layout induces on its feeds beyond the mesh
 */
record PortStates(ComplexMatrix voltages, ComplexMatrix currents, ComplexMatrix amplitudes, double doubt) {
    PortStates(ComplexMatrix amplitudes, double doubt) {
        this(
                new ComplexMatrix(amplitudes.columns(), amplitudes.columns()),
                new ComplexMatrix(amplitudes.columns(), amplitudes.columns()),
                amplitudes,
                doubt);
    }

    /** For a source of 1 V in its own column, and a short circuit in the others. */
    void setLumped(int port, double[] drive) {
        voltages.set(port, port, 1, 0);
        currents.set(port, 0, reactions(drive));
    }

    /** Those of a field with the unknowns of each column. */
    ComplexMatrix reactions(double[] drive) {
        return ComplexMatrix.ofRows(1, amplitudes.rows(), Arrays.copyOf(drive, 2 * amplitudes.rows()))
                .times(amplitudes);
    }

    /**
     * Takes a feed's waves to its reference planes: as modes up to the nearest plane, and each strip alone from there.
     *
     * @param incoming at s = 0, as [mode][column]
     */
    void setFeed(Feed feed, FeedWaves waves, ComplexMatrix incoming, ComplexMatrix outgoing) {
        int strips = feed.ports().size();
        double common =
                IntStream.range(0, strips).mapToDouble(feed::reference).min().orElseThrow();
        ComplexMatrix forwards = delays(waves, common).times(incoming);
        ComplexMatrix backwards = delays(waves, -common).times(outgoing);
        ComplexMatrix voltage = waves.voltages().times(forwards.plus(backwards));
        ComplexMatrix current = waves.currents().times(forwards.minus(backwards));
        for (int strip = 0; strip < strips; strip++) {
            Phasor impedance = waves.impedance(strip);
            Phasor delay =
                    waves.beta(strip).timesJ(common - feed.reference(strip)).exp();
            for (int column = 0; column < voltages.columns(); column++) {
                Phasor across = Phasor.of(voltage.get(strip, column));
                Phasor along = Phasor.of(current.get(strip, column)).times(impedance);
                Phasor in = across.plus(along).times(delay).times(0.5);
                Phasor out = across.minus(along).over(delay).times(0.5);
                Phasor through = in.minus(out).over(impedance);
                voltages.set(feed.ports().get(strip), column, in.re() + out.re(), in.im() + out.im());
                currents.set(feed.ports().get(strip), column, through.re(), through.im());
            }
        }
    }

    private static ComplexMatrix delays(FeedWaves waves, double length) {
        var delays = new ComplexMatrix(waves.modes().size(), waves.modes().size());
        for (int m = 0; m < delays.rows(); m++) {
            Phasor delay = waves.modes().get(m).beta().timesJ(-length).exp();
            delays.set(m, m, delay.re(), delay.im());
        }
        return delays;
    }

    /** Against {@link SweptNetwork#REFERENCE}: the waves that leave, over those that arrive. */
    ComplexMatrix scattering() {
        return voltages.minus(currents.times(SweptNetwork.REFERENCE, 0)).times(perArriving());
    }

    /** The unknowns when a wave of 1 V arrives at the first port alone. */
    double[] drivenAtFirst() {
        return amplitudes.times(perArriving().times(2, 0).column(0));
    }

    private ComplexMatrix perArriving() {
        return voltages.plus(currents.times(SweptNetwork.REFERENCE, 0))
                .lu()
                .solve(ComplexMatrix.identity(voltages.rows()));
    }
}
