package org.wavewright.core.product;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.network.Network;
import org.wavewright.numerics.rational.RationalPiece;

/**
 * A network with its slope over a sweep: rational functions of frequency where they were worth having, and samples elsewhere.
 *
 * @param pieces of S row by row, against {@link #REFERENCE}
 * @param samples at the other frequencies and {@linkplain #withNeighbours beside them}; against the same reference if
 *     there are pieces
 * @param error of the solver, without that of the pieces
 * @param solutions how many frequencies were solved
 */
public record SweptNetwork(
        List<RationalPiece> pieces,
        Optional<Network> samples,
        ErrorEstimate error,
        List<String> warnings,
        int solutions) {
    /** In ohms. */
    public static final double REFERENCE = 50;

    /** What a frequency costs where there is no piece. */
    public static final int SOLUTIONS_PER_FREQUENCY = 3;

    private static final double STEP = 1e-6;

    /** What a frequency may lose on its way through ω. */
    private static final double ROUNDING = 1e-15;

    /** One of samples alone. */
    public static SweptNetwork of(BlockResponse response) {
        Network network = response.network();
        return new SweptNetwork(List.of(), Optional.of(network), response.error(), response.warnings(), network.size());
    }

    /**
     * Adds the frequencies one part in a million to either side, from which a slope follows. Where the sweep is that fine
     * already, its own points are the neighbours.
     */
    public static double[] withNeighbours(double[] frequencies) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int i = 0; i < frequencies.length; i++) {
            double frequency = frequencies[i];
            if (i == 0 || frequencies[i - 1] < frequency * (1 - 3 * STEP)) {
                all.add(below(frequency));
            }
            all.add(frequency);
            if (i + 1 == frequencies.length || frequencies[i + 1] > frequency * (1 + 3 * STEP)) {
                all.add(above(frequency));
            }
        }
        return all.build().toArray();
    }

    static double below(double frequency) {
        return frequency * (1 - STEP);
    }

    static double above(double frequency) {
        return frequency * (1 + STEP);
    }

    /** The piece to use at a frequency in hertz, or a little beyond its end. There is none where a sample is as near. */
    public Optional<RationalPiece> pieceAt(double frequency) {
        Optional<RationalPiece> nearest = Optional.empty();
        double least = pieces.isEmpty() ? 0 : distanceToSample(frequency);
        for (RationalPiece piece : pieces) {
            double distance = Math.max(0, Math.max(piece.from() - frequency, frequency - piece.to()));
            if (distance < least) {
                nearest = Optional.of(piece);
                least = distance;
            }
        }
        return nearest;
    }

    /** Whether each of these frequencies is that of a sample or lies in a piece. */
    boolean answers(double[] frequencies) {
        return Arrays.stream(frequencies)
                .allMatch(f -> distanceToSample(f) == 0 || pieces.stream().anyMatch(piece -> piece.covers(f)));
    }

    private double distanceToSample(double frequency) {
        if (samples.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Network network = samples.get();
        int low = 0;
        int high = network.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (network.frequency(middle) <= frequency) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double distance =
                Math.min(Math.abs(network.frequency(low) - frequency), Math.abs(network.frequency(high) - frequency));
        return distance <= ROUNDING * frequency ? 0 : distance;
    }
}
