package org.wavewright.physics.line;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * A row of conductors, linked at alternate ends, as a two-port from the near end of the first to the free end of the last.
 *
 * <p>The outer conductors have the same capacitance as the others, as if a grounded neighbour lay beside each. The
 * modes of N conductors are then those of the endless row, as sines with phase steps m pi / (N + 1).
 */
public final class LinkedConductors {
    /** The work grows as the cube of their number. */
    public static final int MOST_CONDUCTORS = 200;

    private static final double SECONDS_PER_CUBE = 2e-9;
    private static final double SECONDS_PER_SQUARE = 1e-7;
    private static final double REFERENCE = 50;
    private static final double SINGULAR = 1e-13;

    /** The chain matrix along a conductor, for one mode. It is called from several threads at once. */
    @FunctionalInterface
    public interface Mode {
        Chain at(double frequency);
    }

    /** The line resonates at a frequency without coupling to its ports. */
    public static final class TrappedResonanceException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private TrappedResonanceException(double frequency) {
            super("the line traps a resonance at " + frequency + " Hz; move the frequency a little");
        }
    }

    private final int count;
    /** By frequency, then by the number of the mode. */
    private final DoubleFunction<IntFunction<Chain>> modes;
    /** Of the multiples of pi / (N + 1), over one turn. */
    private final double[] cosines;

    /** @param modeOfStep gives the mode with a phase step, in radians, from conductor to conductor */
    public LinkedConductors(int conductors, DoubleFunction<Mode> modeOfStep) {
        this(prepared(checked(conductors), modeOfStep), conductors);
    }

    private LinkedConductors(DoubleFunction<IntFunction<Chain>> modes, int conductors) {
        count = conductors;
        this.modes = modes;
        cosines = IntStream.range(0, 2 * (count + 1))
                .mapToDouble(i -> Math.cos(i * Math.PI / (conductors + 1)))
                .toArray();
    }

    /**
     * For modes that share work at each frequency.
     *
     * @param chains gives, for a frequency, the chain matrix of each phase step; called from several threads at once
     */
    public static LinkedConductors byFrequency(int conductors, DoubleFunction<DoubleFunction<Chain>> chains) {
        return new LinkedConductors(
                frequency -> {
                    DoubleFunction<Chain> ofStep = chains.apply(frequency);
                    return mode -> ofStep.apply(step(mode, conductors));
                },
                checked(conductors));
    }

    /** Why a number of conductors is refused. */
    public static String tooMany(int conductors) {
        return "as a block, a line has from 1 to " + MOST_CONDUCTORS + " conductors, not " + conductors;
    }

    /** Whether a thousand frequencies take a second or less. */
    public static boolean isQuick(int conductors) {
        return seconds(conductors, 1000) <= 1;
    }

    /** Whether a frequency costs more than its share of a rational fit. */
    public static boolean isWorthInterpolating(int conductors) {
        return seconds(conductors, 1) > 2e-4;
    }

    /** Roughly the processor time of {@link #network}, without that of the modes. */
    public static double seconds(int conductors, int frequencies) {
        return frequencies * (SECONDS_PER_CUBE * conductors + SECONDS_PER_SQUARE) * conductors * conductors;
    }

    /**
     * Returns the network against 50 ohm.
     *
     * @param checkpoint is run before each frequency, on several threads, and may throw to cancel
     * @throws TrappedResonanceException if a frequency has no single solution
     */
    public Network network(double[] frequencies, Runnable checkpoint) {
        NetworkBuilder network = Network.builder(frequencies, 2);
        IntStream.range(0, frequencies.length).parallel().forEach(point -> {
            checkpoint.run();
            solve(frequencies[point], point, network);
        });
        return network.build();
    }

    private static int checked(int conductors) {
        if (conductors < 1 || conductors > MOST_CONDUCTORS) {
            throw new IllegalArgumentException(tooMany(conductors));
        }
        return conductors;
    }

    private static DoubleFunction<IntFunction<Chain>> prepared(int conductors, DoubleFunction<Mode> modeOfStep) {
        List<Mode> all = IntStream.range(0, conductors)
                .mapToObj(mode -> modeOfStep.apply(step(mode, conductors)))
                .toList();
        return frequency -> mode -> all.get(mode).at(frequency);
    }

    private static double step(int mode, int conductors) {
        return (mode + 1) * Math.PI / (conductors + 1);
    }

    /**
     * The unknowns are the voltage, and the current times the reference, at the far end of every other conductor: in a
     * link to the next one, or at the second port.
     */
    private void solve(double frequency, int point, NetworkBuilder network) {
        double[][] sums = cosineSums(modes.apply(frequency));
        int size = count + count % 2;
        double[] matrix = new double[2 * size * size];
        addPorts(matrix, sums, 1);
        for (int n = 2; n < count; n += 2) {
            addNearEnd(matrix, n, sums, n - 1, 1, 0);
            addNearEnd(matrix, n, sums, n, -1, 0);
            addNearEnd(matrix, n + 1, sums, n - 1, 0, 1);
            addNearEnd(matrix, n + 1, sums, n, 0, 1);
        }
        var factors = ComplexMatrix.ofRows(size, size, matrix).lu();
        if (!(factors.smallestPivot() >= SINGULAR)) {
            throw new TrappedResonanceException(frequency);
        }
        double[] outgoing = new double[4 * size];
        addPorts(outgoing, sums, -1);
        for (int driven = 0; driven < 2; driven++) {
            double[] amplitudes = new double[2 * size];
            amplitudes[2 * driven] = 1;
            factors.solveInPlace(amplitudes);
            for (int port = 0; port < 2; port++) {
                network.s(point, port, driven, rowTimes(outgoing, port, amplitudes));
            }
        }
    }

    /**
     * Returns t(d), the sum over the modes of cos(d step) times the chain matrix, over N + 1. Since the modes are sines,
     * the chain matrix from conductor m to conductor n is t(|n - m|) - t(n + m + 2). Each t holds A, B, C and D, made
     * dimensionless, as real and imaginary parts.
     */
    private double[][] cosineSums(IntFunction<Chain> chains) {
        double[][] sums = new double[2 * count + 1][8];
        for (int mode = 0; mode < count; mode++) {
            Chain chain = chains.apply(mode);
            Complex[] entries = {
                chain.a(), chain.b().divide(REFERENCE), chain.c().multiply(REFERENCE), chain.d()
            };
            for (int d = 0; d < sums.length; d++) {
                double weight = cosines[d * (mode + 1) % cosines.length] / (count + 1);
                for (int i = 0; i < entries.length; i++) {
                    sums[d][2 * i] += weight * entries[i].getReal();
                    sums[d][2 * i + 1] += weight * entries[i].getImaginary();
                }
            }
        }
        return sums;
    }

    /** Makes the first two equations the waves that enter the ports, or with a sign of -1 those that leave. */
    private void addPorts(double[] matrix, double[][] sums, int sign) {
        addNearEnd(matrix, 0, sums, 0, 1, sign);
        if (count % 2 == 0) {
            addNearEnd(matrix, 1, sums, count - 1, 1, sign);
        } else {
            int at = 2 * (count + 1) + 2 * (count - 1);
            matrix[at] = 1;
            matrix[at + 2] = -sign;
        }
    }

    /** Adds to an equation so much of a conductor's voltage, and of the current into it, at the near end. */
    private void addNearEnd(double[] matrix, int row, double[][] sums, int conductor, double voltage, double current) {
        for (int m = 0; m < count; m++) {
            double[] direct = sums[Math.abs(conductor - m)];
            double[] image = sums[conductor + m + 2];
            int at = 2 * (row * (count + count % 2) + m - m % 2);
            for (int i = 0; i < 4; i++) {
                double entry = voltage * (direct[i] - image[i]) + current * (direct[i + 4] - image[i + 4]);
                // The current that leaves one conductor of a link enters the other.
                matrix[at + i] += i >= 2 && m % 2 == 1 ? -entry : entry;
            }
        }
    }

    private static Complex rowTimes(double[] matrix, int row, double[] vector) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < vector.length; j += 2) {
            int at = row * vector.length + j;
            sum = sum.add(new Complex(matrix[at], matrix[at + 1]).multiply(new Complex(vector[j], vector[j + 1])));
        }
        return sum;
    }
}
