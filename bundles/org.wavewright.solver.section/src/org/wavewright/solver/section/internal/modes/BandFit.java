package org.wavewright.solver.section.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.shape.Span;

/**
 * Some matrices over a band, as polynomials through the nearest few of the frequencies that were solved. One more is solved
 * wherever the highest degree still matters.
 */
public final class BandFit {
    private static final int STENCIL = 6;
    private static final int MOST_SAMPLES = 48;

    /** How much the logarithm of frequency counts beside frequency itself, for dielectrics that change with it. */
    private static final double LOGARITHMIC = 0.08;

    /** The relative distance of two values at a frequency in hertz. */
    @FunctionalInterface
    public interface Distance {
        double between(double frequency, List<ComplexMatrix> one, List<ComplexMatrix> other);
    }

    private record Sample(double place, List<ComplexMatrix> value) {}

    private final Span band;
    private final double logarithmic;
    private final List<Sample> samples = new ArrayList<>();
    private final double error;

    /** @param band in hertz, above zero. If it is one frequency, only that may be asked for. */
    public BandFit(
            Span band,
            boolean dispersive,
            DoubleFunction<List<ComplexMatrix>> solve,
            Distance distance,
            double tolerance) {
        this.band = band;
        logarithmic = dispersive ? LOGARITHMIC : 0;
        double low = placeOf(band.low());
        double high = placeOf(band.high());
        for (int i = 0; i < (low < high ? STENCIL : 1); i++) {
            // Between even steps and Chebyshev's, since the ends of the band have neighbours on one side only
            double even = i / (STENCIL - 1.0);
            double place = low + (high - low) * (even + (1 - Math.cos(Math.PI * even)) / 2) / 2;
            samples.add(new Sample(place, solve.apply(frequencyOf(place))));
        }
        while (true) {
            int worst = 0;
            double largest = 0;
            for (int i = 1; i < samples.size(); i++) {
                double middle = middleBelow(i);
                double doubt = distance.between(frequencyOf(middle), at(middle, STENCIL), at(middle, STENCIL - 1));
                if (doubt > largest) {
                    worst = i;
                    largest = doubt;
                }
            }
            if (largest <= tolerance || samples.size() >= MOST_SAMPLES) {
                error = largest;
                return;
            }
            samples.add(worst, new Sample(middleBelow(worst), solve.apply(frequencyOf(middleBelow(worst)))));
        }
    }

    /** The band of some frequencies above zero. Unless they are all one, it is wide enough to give a slope. */
    public static Span bandOf(DoubleStream frequencies) {
        var range = frequencies.summaryStatistics();
        double high = range.getMax();
        return new Span(range.getMin() < high ? Math.min(range.getMin(), 0.95 * high) : high, high);
    }

    public Span band() {
        return band;
    }

    /** An estimate of the largest distance from the solved values. */
    public double error() {
        return error;
    }

    public List<ComplexMatrix> at(double frequency) {
        return at(placeOf(frequency), Math.min(STENCIL, samples.size()));
    }

    /** Returns the sum of some lists of matrices, each times its weight. */
    public static List<ComplexMatrix> sum(List<List<ComplexMatrix>> values, double... weights) {
        var sums = new ArrayList<ComplexMatrix>();
        for (int part = 0; part < values.get(0).size(); part++) {
            ComplexMatrix sum = values.get(0).get(part).times(weights[0], 0);
            for (int i = 1; i < weights.length; i++) {
                sum = sum.plus(values.get(i).get(part).times(weights[i], 0));
            }
            sums.add(sum);
        }
        return sums;
    }

    private double middleBelow(int sample) {
        return (samples.get(sample - 1).place + samples.get(sample).place) / 2;
    }

    /** The stencil changes only at a sample, so the fit has no step. */
    private List<ComplexMatrix> at(double place, int count) {
        int above = 0;
        while (above < samples.size() && samples.get(above).place < place) {
            above++;
        }
        int first = Math.max(0, Math.min(samples.size() - count, above - count / 2));
        List<Sample> stencil = samples.subList(first, first + count);
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            weights[i] = 1;
            for (int j = 0; j < count; j++) {
                weights[i] *=
                        i == j ? 1 : (place - stencil.get(j).place) / (stencil.get(i).place - stencil.get(j).place);
            }
        }
        return sum(stencil.stream().map(Sample::value).toList(), weights);
    }

    private double placeOf(double frequency) {
        return frequency / band.high() + logarithmic * Math.log(frequency / band.high());
    }

    private double frequencyOf(double place) {
        double low = band.low();
        double high = band.high();
        for (int step = 0; step < 64; step++) {
            double middle = Math.sqrt(low * high);
            if (placeOf(middle) < place) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
