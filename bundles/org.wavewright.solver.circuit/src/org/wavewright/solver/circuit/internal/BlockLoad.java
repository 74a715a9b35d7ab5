package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.NetworkTermination;
import org.wavewright.model.Structure;
import org.wavewright.model.support.Labels;
import org.wavewright.network.ParameterType;
import org.wavewright.network.References;
import org.wavewright.solver.circuit.internal.nodal.BlockSweeps;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;
import org.wavewright.solver.circuit.internal.nodal.CircuitSolver;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/**
 * A termination that holds blocks, such as a measured antenna. Their errors and warnings are the circuit's too.
 *
 * @param port that it terminates, from 0
 * @param holdsStructure whether any of them is more than a file
 */
record BlockLoad(String name, int port, Wiring wiring, boolean holdsStructure) {
    private static final References FIFTY = (frequency, port) -> new Complex(50);

    /** Reads those of a structure's ports, which makes their blocks known to the reader. */
    static List<BlockLoad> allOf(Structure structure, CircuitReader reader) {
        var loads = new ArrayList<BlockLoad>();
        for (int port = 0; port < structure.getPorts().size(); port++) {
            if (structure.getPorts().get(port).getTermination() instanceof NetworkTermination load) {
                Wiring wiring = reader.readLoad(load);
                List<BlockSource> blocks = new FlatCircuit(wiring)
                        .devices().stream()
                                .flatMap(placed -> placed.device() instanceof Device.Block block
                                        ? Stream.of(block.source())
                                        : Stream.<BlockSource>empty())
                                .toList();
                if (!blocks.isEmpty()) {
                    boolean stored = blocks.stream().anyMatch(StoredBlock.class::isInstance);
                    loads.add(new BlockLoad(Labels.nameOf(load), port, wiring, stored));
                }
            }
        }
        return loads;
    }

    /** Returns the references with this load's taken from the run's sweeps, and not solved afresh at each frequency. */
    References within(References references, BlockSweeps sweeps) {
        if (!holdsStructure) {
            return references;
        }
        return (frequency, at) -> at != port
                ? references.at(frequency, at)
                : CircuitSolver.solve(wiring, FIFTY, new double[] {frequency}, sweeps, new NullProgressMonitor())
                        .network()
                        .matrix(ParameterType.Z, 0)
                        .map(z -> z[0][0])
                        .orElse(Complex.INF);
    }

    /**
     * Returns the response with this load's share of error. An error δΓ of its reflection is one of
     * δZ / 2R = δΓ / (1 − |Γ|²) in the port's waves, and that moves an entry of a passive S by at most four times as much.
     */
    CircuitResponse addTo(CircuitResponse response, BlockSweeps sweeps, IProgressMonitor monitor) {
        double[] frequencies = Arrays.stream(response.network().frequencies())
                .filter(f -> f > 0)
                .toArray();
        if (frequencies.length == 0) {
            return response;
        }
        CircuitResponse own = CircuitSolver.solve(wiring, FIFTY, frequencies, sweeps, monitor);
        double reflection = IntStream.range(0, frequencies.length)
                .mapToDouble(point -> own.network().s(point, 0, 0).abs())
                .max()
                .orElse(0);
        double share = 4 * own.error().relative().orElse(0) / Math.max(Math.ulp(1.0), 1 - reflection * reflection);
        ErrorEstimate error = ErrorEstimate.of(
                response.error().relative().orElse(0) + share,
                response.error().basis() + "; with the error of the termination " + name);
        return new CircuitResponse(
                response.network(),
                response.delays(),
                error,
                with(response.warnings(), own.warnings()),
                with(response.interpolated(), own.interpolated()));
    }

    private List<String> with(List<String> circuits, List<String> loads) {
        return Stream.concat(circuits.stream(), loads.stream().map(text -> "termination " + name + ": " + text))
                .distinct()
                .toList();
    }
}
