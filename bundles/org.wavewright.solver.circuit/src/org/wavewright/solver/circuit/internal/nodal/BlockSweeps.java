package org.wavewright.solver.circuit.internal.nodal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.BlockSweep;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** The stored blocks of one run. Every solution of the circuit and of its terminations draws on the same sweep of each. */
public final class BlockSweeps {
    private final Map<BlockSource, BlockSweep> sweeps = new LinkedHashMap<>();

    /** Plans for the blocks of a circuit that are not yet known. The sweep is in hertz and ascending. */
    public void add(Wiring wiring, double[] sweep) {
        var circuit = new FlatCircuit(wiring);
        double[] frequencies = ZeroHertzLimit.withLadder(circuit, sweep);
        for (FlatCircuit.Placed placed : circuit.devices()) {
            if (placed.device() instanceof Device.Block block && block.source() instanceof StoredBlock stored) {
                sweeps.computeIfAbsent(stored, unknown -> sweepOf(stored, sweep, frequencies));
            }
        }
    }

    /** Whether a block has nothing left to compute. */
    public boolean isStored(BlockSource source) {
        BlockSweep sweep = sweeps.get(source);
        return sweep != null && sweep.isStored();
    }

    /** Solves every block now, where that can be followed and cancelled. */
    public void solve(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, sweeps.size());
        sweeps.values().forEach(sweep -> sweep.solve(progress.split(1)));
    }

    /** @param frequencies those of the sweep, with a ladder in place of 0 Hz */
    SweptNetwork network(BlockSource source, double[] sweep, double[] frequencies, IProgressMonitor monitor) {
        if (!(source instanceof StoredBlock stored)) {
            return SweptNetwork.of(source.solve(SweptNetwork.withNeighbours(frequencies), monitor));
        }
        BlockSweep planned = sweeps.get(stored);
        return planned == null
                ? sweepOf(stored, sweep, frequencies).solve(monitor)
                : planned.solveAt(frequencies, monitor);
    }

    private static BlockSweep sweepOf(StoredBlock block, double[] sweep, double[] frequencies) {
        double lowest = Arrays.stream(sweep).filter(f -> f > 0).findFirst().orElse(Double.POSITIVE_INFINITY);
        return new BlockSweep(block, frequencies, lowest);
    }
}
