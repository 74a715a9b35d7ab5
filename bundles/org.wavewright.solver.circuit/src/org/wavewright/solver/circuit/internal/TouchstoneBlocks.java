package org.wavewright.solver.circuit.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Gives the network of a Touchstone file, interpolated as in a circuit. */
public final class TouchstoneBlocks implements BlockProvider {
    @Override
    public EClass structureType() {
        return Literals.TOUCHSTONE_NETWORK;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        Network network = NetworkFiles.read(structure, Literals.TOUCHSTONE_NETWORK__FILE, values);
        return new CircuitSource(wiring(Labels.nameOf(structure), new Device.Block(network)));
    }

    /** A circuit of this one block. */
    static Wiring wiring(String name, Device.Block block) {
        List<String> nodes = IntStream.rangeClosed(1, block.terminals())
                .mapToObj(Integer::toString)
                .toList();
        return new Wiring(name, List.of(new Part(name, block, nodes)), nodes);
    }
}
