package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.core.product.Products;
import org.wavewright.model.Analysis;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.NetworkTermination;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.TouchstoneBlock;
import org.wavewright.model.TouchstoneNetwork;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Dataset;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Islands;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.SampledSource;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Reads a circuit, and those that it uses, into a {@link Wiring}. Each is read once, however many copies there are. */
final class CircuitReader {
    private final Values values;
    private final OptionalDouble tolerance;
    private final Map<Circuit, Wiring> read = new HashMap<>();
    private final Set<Circuit> open = new LinkedHashSet<>();
    private final Map<Device, CircuitPart> origins = new IdentityHashMap<>();
    private final Map<Element, BlockSource> blocks = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    CircuitReader(Values values) {
        this(values, OptionalDouble.empty());
    }

    /** One that asks the blocks for the tolerance of an analysis. */
    CircuitReader(Analysis analysis, Values values) {
        this(values, values.find(analysis, Literals.ANALYSIS__TOLERANCE));
    }

    private CircuitReader(Values values, OptionalDouble tolerance) {
        this.values = values;
        this.tolerance = tolerance;
    }

    Wiring read(Circuit circuit) {
        Wiring known = read.get(circuit);
        if (known != null) {
            return known;
        }
        open.add(circuit);
        List<Part> parts = new ArrayList<>();
        for (CircuitPart part : circuit.getParts()) {
            parts.add(part(part));
        }
        open.remove(circuit);
        var connections = new Connections(circuit, parts);
        warnings.addAll(connections.looseEnds());
        try {
            var wiring = new Wiring(Labels.nameOf(circuit), parts, connections.portNodes());
            read.put(circuit, wiring);
            return wiring;
        } catch (IllegalArgumentException e) {
            throw DesignException.at(circuit, null, String.valueOf(e.getMessage()));
        }
    }

    /** As {@link #read}, and refuses a floating node at the part that it belongs to. */
    Wiring readConnected(Circuit circuit) {
        Wiring wiring = read(circuit);
        var flat = new FlatCircuit(wiring);
        var islands = new Islands(flat);
        for (FlatCircuit.Placed placed : flat.devices()) {
            CircuitPart part = origins.get(placed.device());
            for (int node : placed.nodes()) {
                if (part != null && islands.floats(node)) {
                    throw DesignException.at(part, Literals.CIRCUIT_PART__NODES, Islands.complaint(flat, node));
                }
            }
        }
        return wiring;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Reads the structure of a termination, so that its blocks count among those that were read. */
    Wiring readLoad(NetworkTermination load) {
        Structure structure = values.target(load, Literals.NETWORK_TERMINATION__STRUCTURE, Structure.class);
        if (structure instanceof Circuit circuit) {
            return read(circuit);
        }
        Device.Block block = structure instanceof TouchstoneNetwork
                ? file(structure, Literals.TOUCHSTONE_NETWORK__FILE)
                : structure(load, Literals.NETWORK_TERMINATION__STRUCTURE);
        blocks.put(load, block.source());
        return TouchstoneBlocks.wiring(Labels.nameOf(structure), block);
    }

    /** The blocks that were read, by the part or termination that each is. */
    Map<Element, BlockSource> blocks() {
        return Collections.unmodifiableMap(blocks);
    }

    /** The devices that were read, without their copies. */
    Collection<Device> devices() {
        return Collections.unmodifiableSet(origins.keySet());
    }

    /** The networks of the Touchstone blocks that were read. */
    List<Network> samples() {
        var samples = new ArrayList<Network>();
        for (BlockSource source : blocks.values()) {
            if (source instanceof SampledSource file) {
                samples.add(file.network());
            }
        }
        return samples;
    }

    void requireCover(double[] frequencies) {
        blocks.forEach((part, source) -> {
            if (source instanceof SampledSource file) {
                try {
                    file.requireCover("its file", frequencies);
                } catch (IllegalArgumentException e) {
                    throw DesignException.at(part, null, String.valueOf(e.getMessage()));
                }
            }
        });
    }

    private Part part(CircuitPart part) {
        try {
            Device device = device(part);
            origins.put(device, part);
            if (device instanceof Device.Block block) {
                blocks.put(part, block.source());
            }
            return new Part(Labels.nameOf(part), device, PartReader.nodes(part, device));
        } catch (IllegalArgumentException e) {
            throw DesignException.at(part, null, String.valueOf(e.getMessage()));
        }
    }

    private Device device(CircuitPart part) {
        if (part instanceof Subcircuit) {
            return copy(part, values.target(part, Literals.SUBCIRCUIT__CIRCUIT, Circuit.class));
        }
        if (part instanceof TouchstoneBlock) {
            return file(part, Literals.TOUCHSTONE_BLOCK__FILE);
        }
        if (!(part instanceof StructureBlock block)) {
            return PartReader.read(part, values);
        }
        boolean plain = !values.has(part, Literals.STRUCTURE_BLOCK__LENGTH)
                && !values.has(part, Literals.STRUCTURE_BLOCK__CONDUCTORS);
        if (block.getStructure() instanceof Circuit circuit) {
            if (!plain) {
                throw DesignException.at(part, null, "a circuit takes no length and no conductors; leave them out");
            }
            return copy(part, circuit);
        }
        if (plain && block.getStructure() instanceof TouchstoneNetwork file) {
            return file(file, Literals.TOUCHSTONE_NETWORK__FILE);
        }
        return structure(block, Literals.STRUCTURE_BLOCK__STRUCTURE);
    }

    private Device.Block structure(EObject user, EReference reference) {
        return new Device.Block(Products.network(user, reference, tolerance, values));
    }

    private Device.Block file(EObject owner, EAttribute attribute) {
        Dataset dataset = NetworkFiles.open(owner, attribute, values);
        warnings.addAll(dataset.notes());
        return new Device.Block(dataset.network());
    }

    private Device copy(CircuitPart part, Circuit circuit) {
        if (open.contains(circuit)) {
            String path = String.join(" -> ", Labels.namesOf(open)) + " -> " + circuit.getName();
            throw DesignException.at(part, null, "a circuit cannot contain itself: " + path);
        }
        if (open.size() > Wiring.MAX_DEPTH) {
            throw DesignException.at(part, null, "sub-circuits nest deeper than the limit of " + Wiring.MAX_DEPTH);
        }
        return new Device.Copy(read(circuit));
    }
}
