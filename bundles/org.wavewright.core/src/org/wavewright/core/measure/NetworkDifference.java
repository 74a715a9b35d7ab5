package org.wavewright.core.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.network.Network;

/** Compares computed scattering parameters with measured ones. */
public final class NetworkDifference {
    private NetworkDifference() {}

    /**
     * Computed minus measured, against the measured references: the real and the imaginary part of every S at every
     * measured frequency in the computed range. The computed network is interpolated between its own frequencies.
     */
    public static double[] of(Network computed, Network measured) {
        double[] measuredAt = measured.frequencies();
        Network own = computed.renormalized((frequency, port) -> {
            int found = Arrays.binarySearch(measuredAt, frequency);
            return measured.reference(found >= 0 ? found : Math.min(measuredAt.length - 1, -found - 1), port);
        });
        Network wanted = measured.hasFixedRealReferences()
                ? measured
                : measured.renormalized(
                        (frequency, port) -> measured.reference(Arrays.binarySearch(measuredAt, frequency), port));
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int entry = 0; entry < 2 * own.ports() * own.ports(); entry++) {
            var curve = new ComputedCurve(own.frequencies(), part(own, entry));
            double[] values = part(wanted, entry);
            for (int point = 0; point < values.length; point++) {
                OptionalDouble value = curve.at(measuredAt[point]);
                if (value.isPresent()) {
                    differences.add(value.getAsDouble() - values[point]);
                }
            }
        }
        return differences.build().toArray();
    }

    /**
     * The largest magnitude of the complex difference of each parameter, row by row. Unlike a deviation in decibels it
     * covers the phase, and exists where the computed parameter is zero.
     */
    public static double[] largest(Network computed, Network measured) {
        double[] differences = NetworkDifference.of(computed, measured);
        double[] largest = new double[computed.ports() * computed.ports()];
        int points = differences.length / (2 * largest.length);
        Arrays.setAll(largest, entry -> IntStream.range(2 * entry * points, (2 * entry + 1) * points)
                .mapToDouble(real -> Math.hypot(differences[real], differences[real + points]))
                .max()
                .orElse(0));
        return largest;
    }

    private static double[] part(Network network, int entry) {
        int row = entry / 2 / network.ports();
        int column = entry / 2 % network.ports();
        double[] values = new double[network.size()];
        Arrays.setAll(
                values,
                point -> entry % 2 == 0 ? network.real(point, row, column) : network.imaginary(point, row, column));
        return values;
    }
}
