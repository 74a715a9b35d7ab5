package org.wavewright.solver.circuit.internal.wiring;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;

/** A block that is known only by its samples. It gives them all, whatever is asked, and the circuit interpolates. */
public record SampledSource(Network network) implements BlockSource {
    /** Files round their frequencies, and a slope is taken a little beyond the end of a sweep. */
    private static final double SLACK = 3e-6;

    @Override
    public int ports() {
        return network.ports();
    }

    @Override
    public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
        return new BlockResponse(network, ErrorEstimate.unknown("the data are as the file gives them"), List.of());
    }

    @Override
    public List<String> omissions() {
        return network.noise().isEmpty() ? List.of() : List.of("noise");
    }

    /** Refuses ascending frequencies that reach beyond the samples. */
    public void requireCover(String name, double[] frequencies) {
        double first = network.frequency(0);
        double last = network.frequency(network.size() - 1);
        double highest = frequencies[frequencies.length - 1];
        if (frequencies[0] < first * (1 - SLACK) || highest > last * (1 + SLACK)) {
            throw new IllegalArgumentException("the data of " + name + " cover " + range(first, last)
                    + ", but the sweep covers " + range(frequencies[0], highest) + "; narrow the sweep");
        }
    }

    private static String range(double from, double to) {
        return Notation.format(from, "Hz") + " to " + Notation.format(to, "Hz");
    }
}
