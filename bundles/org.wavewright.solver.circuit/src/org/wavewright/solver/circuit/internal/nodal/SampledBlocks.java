package org.wavewright.solver.circuit.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.SampledSource;

/** The networks of a circuit's blocks over one sweep. Each is solved once, however many copies there are. */
final class SampledBlocks {
    /** A structure is also solved this far to either side of each frequency, relative to it, for its slope. */
    private static final double STEP = 1e-6;

    private static final int MOST_NAMED = 4;

    /** @param error the largest in any entry, at a frequency in hertz */
    private record Solved(InterpolatedNetwork network, DoubleUnaryOperator error) {}

    private final Map<BlockSource, Solved> solved = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> interpolated = new ArrayList<>();
    private final List<String> causes = new ArrayList<>(List.of("rounding"));
    private final List<String> unjudged = new ArrayList<>();

    /**
     * @param sweep the frequencies that the user asked for
     * @param frequencies those at which the circuit is solved, which differ if the sweep starts at zero
     * @throws IllegalArgumentException if a block's data do not cover the frequencies; nothing is extrapolated
     */
    SampledBlocks(FlatCircuit circuit, double[] sweep, double[] frequencies, SubMonitor progress) {
        var names = new LinkedHashMap<BlockSource, FlatCircuit.Name>();
        for (FlatCircuit.Placed placed : circuit.devices()) {
            if (placed.device() instanceof Device.Block block) {
                names.putIfAbsent(block.source(), placed.name());
            }
        }
        names.forEach((source, name) -> {
            BlockResponse response =
                    source.solve(withNeighbours(frequencies), progress.split(sweep.length / names.size()));
            boolean file = source instanceof SampledSource;
            InterpolatedNetwork network = checked(response.network(), name.toString(), file ? sweep : frequencies);
            response.warnings().forEach(warning -> warnings.add(name + ": " + warning));
            if (file) {
                noteInterpolation(network, name.toString(), sweep);
            }
            double stated = response.error().relative().orElse(0);
            if (response.error().relative().isEmpty()) {
                unjudged.add(name.toString());
            } else {
                causes.add("block " + name + ", " + response.error().text());
            }
            // An error in a speed is one in the phase, so it grows with the length.
            DoubleUnaryOperator own = stated == 0 || source.boundsScattering()
                    ? frequency -> stated
                    : frequency -> stated * (1 + network.electricalLength(frequency));
            solved.put(
                    source,
                    new Solved(network, frequency -> own.applyAsDouble(frequency) + network.errorAt(frequency)));
        });
    }

    BlockStamp stamp(Device.Block block, int[] nodes, int firstCurrent) {
        Solved found = Objects.requireNonNull(solved.get(block.source()));
        return new BlockStamp(nodes, firstCurrent, found.network, found.error);
    }

    List<String> warnings() {
        return warnings;
    }

    List<String> interpolated() {
        return List.copyOf(interpolated);
    }

    /** What the circuit's estimate is made of. */
    String errorBasis() {
        String named = String.join("; ", causes.subList(0, Math.min(MOST_NAMED, causes.size())))
                + (causes.size() > MOST_NAMED ? "; " + (causes.size() - MOST_NAMED) + " more blocks" : "");
        String apart = unjudged.isEmpty() ? "" : "; the data of " + String.join(", ", unjudged) + " are taken as exact";
        return "first-order bound on S, relative to the incident wave, from " + named + apart;
    }

    private void noteInterpolation(InterpolatedNetwork network, String name, double[] sweep) {
        long between = Arrays.stream(sweep)
                .filter(frequency -> !network.hasSample(frequency))
                .count();
        if (between > 0) {
            causes.add("the interpolation of " + name);
            interpolated.add(name + " is interpolated between its samples at " + between + " of " + sweep.length
                    + " frequencies, which the error estimate includes");
        }
    }

    private InterpolatedNetwork checked(Network data, String name, double[] frequencies) {
        new SampledSource(data).requireCover(name, frequencies);
        var network = new InterpolatedNetwork(data);
        if (data.size() == 1) {
            warnings.add(name + " has data at one frequency only, so its own delay is left out");
        }
        Arrays.stream(frequencies)
                .filter(network::isCoarseAt)
                .findFirst()
                .ifPresent(frequency -> warnings.add("the phase of " + name
                        + " moves by more than 90 degrees between its samples near " + Notation.format(frequency, "Hz")
                        + ", so the delay, and values between the samples, are not reliable there"));
        return network;
    }

    /** Where the sweep is that fine already, its own points are the neighbours. */
    private static double[] withNeighbours(double[] frequencies) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int i = 0; i < frequencies.length; i++) {
            double frequency = frequencies[i];
            if (i == 0 || frequencies[i - 1] < frequency * (1 - 3 * STEP)) {
                all.add(frequency * (1 - STEP));
            }
            all.add(frequency);
            if (i + 1 == frequencies.length || frequencies[i + 1] > frequency * (1 + 3 * STEP)) {
                all.add(frequency * (1 + STEP));
            }
        }
        return all.build().toArray();
    }
}
