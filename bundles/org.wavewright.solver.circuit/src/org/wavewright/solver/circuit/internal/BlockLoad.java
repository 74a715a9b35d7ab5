package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.NetworkTermination;
import org.wavewright.model.Port;
import org.wavewright.model.Structure;
import org.wavewright.model.support.Labels;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;
import org.wavewright.solver.circuit.internal.nodal.CircuitSolver;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** A termination that holds blocks, such as a measured antenna. Their errors and warnings are the circuit's too. */
record BlockLoad(String name, Wiring wiring) {
    /** Reads those of a structure's ports, which makes their blocks known to the reader. */
    static List<BlockLoad> allOf(Structure structure, CircuitReader reader) {
        var loads = new ArrayList<BlockLoad>();
        for (Port port : structure.getPorts()) {
            if (port.getTermination() instanceof NetworkTermination load) {
                reader.readLoad(load)
                        .filter(wiring -> new FlatCircuit(wiring)
                                .devices().stream().anyMatch(placed -> placed.device() instanceof Device.Block))
                        .ifPresent(wiring -> loads.add(new BlockLoad(Labels.nameOf(load), wiring)));
            }
        }
        return loads;
    }

    /**
     * Returns the response with this load's share of error. An error δΓ of its reflection is one of
     * δZ / 2R = δΓ / (1 − |Γ|²) in the port's waves, and that moves an entry of a passive S by at most four times as much.
     */
    CircuitResponse addTo(CircuitResponse response, IProgressMonitor monitor) {
        double[] frequencies = Arrays.stream(response.network().frequencies())
                .filter(f -> f > 0)
                .toArray();
        if (frequencies.length == 0) {
            return response;
        }
        CircuitResponse own = CircuitSolver.solve(wiring, (f, port) -> new Complex(50), frequencies, monitor);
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
