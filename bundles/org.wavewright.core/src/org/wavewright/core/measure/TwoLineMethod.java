package org.wavewright.core.measure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wavewright.network.Network;

/**
 * The propagation constant of a line from two lengths of it between equal connectors. With transfer matrices T, the
 * eigenvalues of T2 T1⁻¹ are exp(∓γΔl), whatever the connectors and the line's impedance. Source: B. Bianco and M.
 * Parodi, Alta Frequenza 45 (1976), 107; R. B. Marks, IEEE Trans. MTT 39 (1991), 1205.
 */
final class TwoLineMethod {
    private static final double SAME_FREQUENCY = 1e-7;
    /** The share of the band, from its lower end, whose group delay tells the whole turns of phase. */
    private static final double LOWER_PART = 0.25;

    /**
     * What the extra length does at one frequency, in hertz.
     *
     * @param loss in nepers
     * @param phase in radians, with its whole turns
     */
    record Sample(double frequency, double loss, double phase) {}

    private TwoLineMethod() {}

    /** One sample for each frequency above zero that both two-ports have and transmit. */
    static List<Sample> of(Network shorter, Network longer) {
        var samples = new ArrayList<Sample>();
        var trend = new SimpleRegression();
        int other = 0;
        for (int point = 0; point < shorter.size(); point++) {
            double frequency = shorter.frequency(point);
            while (other < longer.size() - 1 && longer.frequency(other) < frequency * (1 - SAME_FREQUENCY)) {
                other++;
            }
            if (frequency > 0 && Math.abs(longer.frequency(other) / frequency - 1) <= SAME_FREQUENCY) {
                Complex logarithm = transmission(shorter, point, longer, other).log();
                if (!logarithm.isNaN() && !logarithm.isInfinite()) {
                    double expected = expectedPhase(samples, trend, frequency);
                    double phase = expected + Math.IEEEremainder(-logarithm.getImaginary() - expected, 2 * Math.PI);
                    samples.add(new Sample(frequency, -logarithm.getReal(), phase));
                    trend.addData(frequency, phase);
                }
            }
        }
        return withWholeTurns(samples);
    }

    /** From the last sample by the mean delay so far, so that a logarithmic sweep may step by more than a turn. */
    private static double expectedPhase(List<Sample> earlier, SimpleRegression trend, double frequency) {
        if (earlier.isEmpty()) {
            return 0;
        }
        Sample last = earlier.get(earlier.size() - 1);
        return last.phase + (earlier.size() > 1 ? trend.getSlope() * (frequency - last.frequency) : 0);
    }

    /** A line has no phase at DC. */
    private static List<Sample> withWholeTurns(List<Sample> samples) {
        if (samples.size() < 2) {
            return samples;
        }
        var line = new SimpleRegression();
        samples.stream()
                .limit(Math.max(2, Math.round(LOWER_PART * samples.size())))
                .forEach(sample -> line.addData(sample.frequency, sample.phase));
        double offset = 2 * Math.PI * Math.rint(line.getIntercept() / (2 * Math.PI));
        return samples.stream()
                .map(sample -> new Sample(sample.frequency, sample.loss, sample.phase - offset))
                .toList();
    }

    /** Returns exp(-γΔl). Dividing by the root of the determinant averages the two directions. */
    private static Complex transmission(Network shorter, int point, Network longer, int other) {
        Complex[] first = transfer(shorter, point);
        Complex[] second = transfer(longer, other);
        Complex scale = determinant(first);
        Complex forward = second[0]
                .multiply(first[3])
                .subtract(second[1].multiply(first[2]))
                .divide(scale);
        Complex backward = second[3]
                .multiply(first[0])
                .subtract(second[2].multiply(first[1]))
                .divide(scale);
        Complex product = determinant(second).divide(scale);
        Complex mean = forward.add(backward).divide(2);
        Complex split = mean.multiply(mean).subtract(product).sqrt();
        // While a connector passes more than it reflects, the forward wave's eigenvalue is the one nearer this element.
        boolean upper = split.multiply(forward.subtract(backward).conjugate()).getReal() >= 0;
        return (upper ? mean.add(split) : mean.subtract(split)).divide(product.sqrt());
    }

    /** By rows, from the waves at port 2 to the outgoing and incoming ones at port 1. */
    private static Complex[] transfer(Network network, int point) {
        Complex input = network.s(point, 0, 0);
        Complex output = network.s(point, 1, 1);
        Complex through = network.s(point, 1, 0);
        return new Complex[] {
            network.s(point, 0, 1).subtract(input.multiply(output).divide(through)),
            input.divide(through),
            output.negate().divide(through),
            through.reciprocal()
        };
    }

    private static Complex determinant(Complex[] matrix) {
        return matrix[0].multiply(matrix[3]).subtract(matrix[1].multiply(matrix[2]));
    }
}
