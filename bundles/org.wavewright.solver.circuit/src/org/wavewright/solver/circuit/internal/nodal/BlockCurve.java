package org.wavewright.solver.circuit.internal.nodal;

import static org.wavewright.solver.circuit.internal.nodal.InterpolatedNetwork.STRIDE;

import java.util.Optional;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.numerics.rational.Barycentric;
import org.wavewright.numerics.rational.RationalPiece;

/** A block's scattering matrix and its slope at any frequency, from a rational piece or else from the nearest samples. */
final class BlockCurve {
    private final SweptNetwork network;
    private final Optional<InterpolatedNetwork> samples;
    private final int ports;

    BlockCurve(SweptNetwork network, int ports) {
        this.network = network;
        this.ports = ports;
        samples = network.samples().map(InterpolatedNetwork::new);
    }

    Optional<InterpolatedNetwork> samples() {
        return samples;
    }

    double reference(int port) {
        return samples.isPresent() ? samples.get().reference(port) : SweptNetwork.REFERENCE;
    }

    /** As {@link InterpolatedNetwork#at}. */
    double[] at(double frequency) {
        Optional<RationalPiece> piece = network.pieceAt(frequency);
        if (piece.isEmpty()) {
            return samples.orElseThrow().at(frequency);
        }
        Barycentric.Point point = piece.get().function().at(frequency);
        double[] entries = new double[STRIDE * ports * ports];
        for (int i = 0; i < point.values().length; i++) {
            int at = STRIDE * (i / 2) + i % 2;
            entries[at] = point.values()[i];
            entries[at + 2] = point.slopes()[i] / (2 * Math.PI);
        }
        return entries;
    }

    /** Estimates the largest error of interpolation in any entry. */
    double errorAt(double frequency) {
        Optional<RationalPiece> piece = network.pieceAt(frequency);
        return piece.isPresent() ? piece.get().error() : samples.orElseThrow().errorAt(frequency);
    }

    /** Bounds ω |dS/dω|, which for a line is its length in radians, by the largest sum over a row. */
    double electricalLength(double frequency) {
        double[] entries = at(frequency);
        int width = STRIDE * ports;
        double largest = 0;
        for (int start = 0; start < entries.length; start += width) {
            double sum = 0;
            for (int at = start; at < start + width; at += STRIDE) {
                sum += Math.hypot(entries[at + 2], entries[at + 3]);
            }
            largest = Math.max(largest, sum);
        }
        return 2 * Math.PI * frequency * largest;
    }
}
