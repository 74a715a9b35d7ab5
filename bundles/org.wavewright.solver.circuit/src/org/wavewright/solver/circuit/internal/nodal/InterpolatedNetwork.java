package org.wavewright.solver.circuit.internal.nodal;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.wavewright.network.Network;
import org.wavewright.network.SampledDelay;

/**
 * A sampled network between its samples. Each entry is turned back by its local rate of rotation, passed through the
 * nearest samples by a polynomial, and turned forward again. That is exact for a pure delay, and unlike interpolating
 * magnitude and phase it also holds where an entry passes through zero.
 */
final class InterpolatedNetwork {
    /** Numbers per entry: its real and imaginary part, then those of its slope. */
    static final int STRIDE = 4;

    /** A frequency this close to a sample, relative to itself, is that sample's. */
    private static final double SAME_FREQUENCY = 1e-11;

    /** Entries smaller than this do not count when the sampling is judged. */
    private static final double SIGNIFICANT = 0.1;

    /** By this factor the error may exceed the spread among neighbouring polynomials, where samples barely resolve a resonance. */
    private static final double MARGIN = 2;

    private record Sample(double frequency, double[] entries, double error) {}

    private final Network network;
    private final double[] frequencies;
    private volatile Sample last = new Sample(Double.NaN, new double[0], 0);

    InterpolatedNetwork(Network sampled) {
        network = sampled.hasFixedRealReferences() ? sampled : sampled.renormalized(LumpedTerms.CURRENT_SCALE);
        frequencies = network.frequencies();
    }

    double reference(int port) {
        return network.reference(0, port).getReal();
    }

    /** Tells whether the phase of a large entry moves too far between the samples beside a frequency. */
    boolean isCoarseAt(double frequency) {
        int[] window = window(frequency);
        int ports = network.ports();
        for (int entry = 0; entry < ports * ports; entry++) {
            for (int point = window[0]; point < window[1]; point++) {
                Complex turn = turn(point, entry);
                if (turn.abs() > SIGNIFICANT * SIGNIFICANT && Math.abs(turn.getArgument()) > SampledDelay.SAFE_STEP) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether a frequency is that of a sample, so that nothing is interpolated. */
    boolean hasSample(double frequency) {
        return frequency <= frequencies[below(frequency)] * (1 + SAME_FREQUENCY);
    }

    /** Returns the entries row by row, with their slopes against ω. */
    double[] at(double frequency) {
        return sampleAt(frequency).entries;
    }

    /** Estimates the largest error of interpolation in any entry. */
    double errorAt(double frequency) {
        return sampleAt(frequency).error;
    }

    /** Copies of one block ask in turn, so the last answer is kept. */
    private Sample sampleAt(double frequency) {
        Sample sample = last;
        if (sample.frequency != frequency) {
            double[] entries = interpolate(window(frequency), frequency);
            sample = new Sample(frequency, entries, hasSample(frequency) ? 0 : error(entries, frequency));
            last = sample;
        }
        return sample;
    }

    /** The spread among the polynomials of this order and the next lower, through each run of samples that spans the gap. */
    private double error(double[] entries, double frequency) {
        int gap = Math.min(below(frequency), frequencies.length - 2);
        if (frequencies.length < 3) {
            // Two samples show no curvature, so all of their difference is in doubt.
            return gap < 0
                    ? 0
                    : Math.min(
                                    distance(entries, interpolate(new int[] {0, 0}, frequency)),
                                    distance(entries, interpolate(new int[] {1, 1}, frequency)))
                            * MARGIN;
        }
        int[] used = window(frequency);
        double spread = 0;
        for (int steps = used[1] - used[0] - 1; steps <= used[1] - used[0]; steps++) {
            for (int first = Math.max(0, gap + 1 - steps);
                    first <= gap && first + steps < frequencies.length;
                    first++) {
                spread = Math.max(spread, distance(entries, interpolate(new int[] {first, first + steps}, frequency)));
            }
        }
        return MARGIN * spread;
    }

    private static double distance(double[] one, double[] other) {
        double largest = 0;
        for (int at = 0; at < one.length; at += STRIDE) {
            largest = Math.max(largest, Math.hypot(one[at] - other[at], one[at + 1] - other[at + 1]));
        }
        return largest;
    }

    private double[] interpolate(int[] window, double frequency) {
        double[][] weights = lagrangeWeights(window, frequency);
        double[] entries = new double[STRIDE * network.ports() * network.ports()];
        for (int entry = 0; entry < entries.length / STRIDE; entry++) {
            double rate = rotationRate(entry, window);
            Complex value = Complex.ZERO;
            Complex slope = Complex.ZERO;
            for (int point = window[0]; point <= window[1]; point++) {
                Complex turned = sample(point, entry)
                        .multiply(ComplexUtils.polar2Complex(1, rate * (frequency - frequencies[point])));
                value = value.add(turned.multiply(weights[0][point - window[0]]));
                slope = slope.add(turned.multiply(weights[1][point - window[0]]));
            }
            slope = slope.add(value.multiply(new Complex(0, rate))).divide(2 * Math.PI);
            entries[STRIDE * entry] = value.getReal();
            entries[STRIDE * entry + 1] = value.getImaginary();
            entries[STRIDE * entry + 2] = slope.getReal();
            entries[STRIDE * entry + 3] = slope.getImaginary();
        }
        return entries;
    }

    /** In radians per hertz. Steps count by the product of their ends, so the jump of phase at a zero hardly does. */
    private double rotationRate(int entry, int[] window) {
        double angles = 0;
        double widths = 0;
        for (int point = window[0]; point < window[1]; point++) {
            Complex turn = turn(point, entry);
            double weight = Math.max(0, turn.abs() + turn.getReal());
            angles += weight * turn.getArgument();
            widths += weight * (frequencies[point + 1] - frequencies[point]);
        }
        return widths > 0 ? angles / widths : 0;
    }

    /** The first and last sample used: one either side of a sample, or two either side of a gap. */
    private int[] window(double frequency) {
        int count = Math.min(frequencies.length, hasSample(frequency) ? 3 : 4);
        int first = Math.max(0, Math.min(below(frequency) - 1, frequencies.length - count));
        return new int[] {first, first + count - 1};
    }

    private int below(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency * (1 + SAME_FREQUENCY));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** The weight of each sample in the value, and in its derivative per hertz. */
    private double[][] lagrangeWeights(int[] window, double frequency) {
        double[][] weights = new double[2][window[1] - window[0] + 1];
        for (int point = window[0]; point <= window[1]; point++) {
            double value = 1;
            double slope = 0;
            for (int other = window[0]; other <= window[1]; other++) {
                if (other != point) {
                    double gap = frequencies[point] - frequencies[other];
                    slope = (slope * (frequency - frequencies[other]) + value) / gap;
                    value *= (frequency - frequencies[other]) / gap;
                }
            }
            weights[0][point - window[0]] = value;
            weights[1][point - window[0]] = slope;
        }
        return weights;
    }

    private Complex turn(int point, int entry) {
        return sample(point + 1, entry).multiply(sample(point, entry).conjugate());
    }

    private Complex sample(int point, int entry) {
        return network.s(point, entry / network.ports(), entry % network.ports());
    }
}
