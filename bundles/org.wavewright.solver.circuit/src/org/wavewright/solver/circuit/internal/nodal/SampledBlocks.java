package org.wavewright.solver.circuit.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.SampledSource;

/** The networks of a circuit's blocks over one sweep. Each is solved once, however many copies there are. */
final class SampledBlocks {
    private static final int MOST_NAMED = 4;

    /** @param error the largest in any entry, at a frequency in hertz */
    private record Solved(BlockCurve network, DoubleUnaryOperator error) {}

    private final Map<BlockSource, Solved> solved = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> interpolated = new ArrayList<>();
    private final List<String> causes = new ArrayList<>(List.of("rounding"));
    private final List<String> unjudged = new ArrayList<>();

    /**
     * @param sweep the frequencies that the user asked for
     * @throws IllegalArgumentException if a block's data do not cover the frequencies; nothing is extrapolated
     */
    SampledBlocks(FlatCircuit circuit, double[] sweep, BlockSweeps sweeps, SubMonitor progress) {
        double[] frequencies = ZeroHertzLimit.withLadder(circuit, sweep);
        var names = new LinkedHashMap<BlockSource, FlatCircuit.Name>();
        for (FlatCircuit.Placed placed : circuit.devices()) {
            if (placed.device() instanceof Device.Block block) {
                names.putIfAbsent(block.source(), placed.name());
            }
        }
        names.forEach((source, name) -> {
            SweptNetwork response =
                    sweeps.network(source, sweep, frequencies, progress.split(sweep.length / names.size()));
            var network = new BlockCurve(response, source.ports());
            boolean file = source instanceof SampledSource;
            double[] sampled = Arrays.stream(file ? sweep : frequencies)
                    .filter(frequency -> response.pieceAt(frequency).isEmpty())
                    .toArray();
            if (sampled.length > 0) {
                check(response.samples().orElseThrow(), network.samples().orElseThrow(), name.toString(), sampled);
            }
            response.warnings().forEach(warning -> warnings.add(name + ": " + warning));
            if (file) {
                noteInterpolation(network.samples().orElseThrow(), name.toString(), sweep);
            }
            noteError(source, response, name.toString());
            double stated = response.error().relative().orElse(0);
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

    private void noteError(BlockSource source, SweptNetwork response, String name) {
        if (response.error().relative().isEmpty()) {
            unjudged.add(name);
            return;
        }
        causes.add("block " + name + ", " + response.error().text()
                + (response.pieces().isEmpty()
                        ? ""
                        : " and its interpolation from " + response.solutions() + " solutions"));
        double error = response.error().relative().getAsDouble();
        if (source instanceof StoredBlock block && error > block.tolerance().orElse(error)) {
            warnings.add(name + " is solved to " + Notation.number(100 * error, 2) + " %, short of the tolerance of "
                    + Notation.number(100 * block.tolerance().getAsDouble(), 2) + " %");
        }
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

    private void check(Network data, InterpolatedNetwork network, String name, double[] frequencies) {
        new SampledSource(data).requireCover(name, frequencies);
        if (data.size() == 1) {
            warnings.add(name + " has data at one frequency only, so its own delay is left out");
        }
        Arrays.stream(frequencies)
                .filter(network::isCoarseAt)
                .findFirst()
                .ifPresent(frequency -> warnings.add("the phase of " + name
                        + " moves by more than 90 degrees between its samples near " + Notation.format(frequency, "Hz")
                        + ", so the delay, and values between the samples, are not reliable there"));
    }
}
