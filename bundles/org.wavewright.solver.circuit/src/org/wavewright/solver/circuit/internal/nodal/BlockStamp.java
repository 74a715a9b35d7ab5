package org.wavewright.solver.circuit.internal.nodal;

import java.util.function.DoubleUnaryOperator;

/** The stamp of a sampled network: b = S a in waves against real references, which needs neither its Y nor its Z. */
final class BlockStamp implements Stamp {
    private final int[] nodes;
    private final int firstCurrent;
    private final BlockCurve network;
    private final DoubleUnaryOperator error;

    /** @param error the largest in any of the network's entries, at a frequency in hertz */
    BlockStamp(int[] nodes, int firstCurrent, BlockCurve network, DoubleUnaryOperator error) {
        this.error = error;
        this.nodes = nodes;
        this.firstCurrent = firstCurrent;
        this.network = network;
    }

    /**
     * The summed size of the waves that enter the block in a solution x. An error δS changes yᵀ A x by at most this, times
     * {@link #influence} of y.
     */
    double incidence(double[] x) {
        double sum = 0;
        for (int port = 0; port < nodes.length; port++) {
            int current = 2 * (firstCurrent + port);
            boolean grounded = nodes[port] == Terms.GROUND;
            double re = x[current] + (grounded ? 0 : x[2 * nodes[port]]);
            double im = x[current + 1] + (grounded ? 0 : x[2 * nodes[port] + 1]);
            sum += Math.sqrt((re * re + im * im) / network.reference(port));
        }
        return sum;
    }

    /** The block's error, times the summed weight that an adjoint solution y gives to the waves that leave it. */
    double influence(double[] y, double frequency) {
        double sum = 0;
        for (int port = 0; port < nodes.length; port++) {
            int row = 2 * (firstCurrent + port);
            sum += Math.sqrt((y[row] * y[row] + y[row + 1] * y[row + 1]) * network.reference(port));
        }
        return sum * error.applyAsDouble(frequency);
    }

    @Override
    public void addTo(Terms terms, double omega) {
        double[] samples = network.at(omega / (2 * Math.PI));
        for (int port = 0; port < nodes.length; port++) {
            int row = firstCurrent + port;
            terms.addCurrent(nodes[port], Terms.GROUND, row, 1 / network.reference(port));
            terms.add(row, nodes[port], -1, 0, 0, 0);
            terms.add(row, row, 1, 0, 0, 0);
            for (int other = 0; other < nodes.length; other++) {
                int at = InterpolatedNetwork.STRIDE * (port * nodes.length + other);
                double scale = Math.sqrt(network.reference(port) / network.reference(other));
                double re = scale * samples[at];
                double im = scale * samples[at + 1];
                double slopeRe = scale * samples[at + 2];
                double slopeIm = scale * samples[at + 3];
                terms.add(row, nodes[other], re, im, slopeRe, slopeIm);
                terms.add(row, firstCurrent + other, re, im, slopeRe, slopeIm);
            }
        }
    }
}
