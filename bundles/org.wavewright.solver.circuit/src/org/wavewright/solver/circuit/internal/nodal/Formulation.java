package org.wavewright.solver.circuit.internal.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Islands;

/** Chooses the unknowns of a circuit and the stamp of each device. */
final class Formulation {
    /** A smaller impedance, in ohms, gets a current of its own: as an admittance it would swamp its neighbours. */
    private static final double SMALL_IMPEDANCE = 0.01;

    private final FlatCircuit circuit;
    private final double lowestOmega;
    private final double highestOmega;
    private final int[] unknownOfNode;
    private final List<FlatCircuit.Name> unknowns = new ArrayList<>();
    private final int voltages;
    private final List<Stamp> stamps = new ArrayList<>();
    private final LumpedTerms lumped = new LumpedTerms();
    private final SampledBlocks blocks;
    private final double[] frequencies;
    private boolean symmetric = true;

    /** Takes the frequencies, in hertz and ascending, at which the equations will be used. */
    Formulation(FlatCircuit circuit, SampledBlocks blocks, double[] frequencies) {
        this.circuit = circuit;
        this.blocks = blocks;
        this.frequencies = frequencies;
        lowestOmega = 2 * Math.PI * frequencies[0];
        highestOmega = 2 * Math.PI * frequencies[frequencies.length - 1];
        Islands islands = new Islands(circuit);
        unknownOfNode = new int[circuit.nodeCount()];
        for (int node = 0; node < unknownOfNode.length; node++) {
            if (islands.floats(node)) {
                throw new IllegalArgumentException(Islands.complaint(circuit, node));
            }
            unknownOfNode[node] = islands.isDatum(node) ? Terms.GROUND : allocate(circuit.nodeName(node), 1);
        }
        voltages = unknowns.size();
        circuit.devices().forEach(this::add);
    }

    int size() {
        return unknowns.size();
    }

    int ports() {
        return circuit.ports();
    }

    int portUnknown(int port) {
        return unknownOfNode[circuit.portNode(port)];
    }

    List<Stamp> stamps() {
        return stamps;
    }

    List<LumpedTerms.Term> lumpedTerms() {
        return lumped.list();
    }

    /** Whether the matrix is its own transpose, which saves half of the solving. */
    boolean isSymmetric() {
        return symmetric;
    }

    String describe(int unknown) {
        return (unknown < voltages ? "the voltage of node " : "the current in ") + unknowns.get(unknown);
    }

    private void add(FlatCircuit.Placed placed) {
        int[] nodes = placed.nodes().clone();
        Arrays.setAll(nodes, terminal -> unknownOfNode[nodes[terminal]]);
        Device device = placed.device();
        FlatCircuit.Name name = placed.name();
        if (device instanceof Device.Block block) {
            stamps.add(blocks.stamp(block, nodes, allocateWaves(name, nodes.length)));
        } else if (device instanceof Device.Line line) {
            stamps.add(
                    AdmittanceStamps.serve(line.section(), false, frequencies)
                            ? AdmittanceStamps.line(nodes, line.section())
                            : WaveStamps.line(nodes, allocateWaves(name, 2), line.section()));
        } else if (device instanceof Device.Transformer transformer) {
            lumped.addTransformer(nodes, allocate(name, 1), transformer.ratio());
        } else if (nodes[0] != nodes[1]) {
            addBranch(name, device, nodes[0], nodes[1]);
        }
    }

    private void addBranch(FlatCircuit.Name name, Device device, int a, int b) {
        if (device instanceof Device.Stub stub) {
            stamps.add(
                    AdmittanceStamps.serve(stub.section(), stub.open(), frequencies)
                            ? AdmittanceStamps.stub(a, b, stub)
                            : WaveStamps.stub(a, b, allocateWaves(name, 1), stub));
        } else if (device instanceof Device.Resistor resistor) {
            if (Math.abs(resistor.ohms()) < SMALL_IMPEDANCE) {
                lumped.addImpedance(a, b, allocate(name, 1), resistor.ohms(), 0, 0);
            } else {
                lumped.addAdmittance(a, b, 1 / resistor.ohms(), 0, 0);
            }
        } else if (device instanceof Device.Inductor inductor) {
            if (Math.abs(inductor.henries()) * lowestOmega < SMALL_IMPEDANCE) {
                lumped.addImpedance(a, b, allocate(name, 1), 0, inductor.henries(), 0);
            } else {
                lumped.addAdmittance(a, b, 0, 0, 1 / inductor.henries());
            }
        } else if (device instanceof Device.Capacitor capacitor) {
            if (Math.abs(capacitor.farads()) * highestOmega * SMALL_IMPEDANCE > 1) {
                lumped.addImpedance(a, b, allocate(name, 1), 0, 0, 1 / capacitor.farads());
            } else {
                lumped.addAdmittance(a, b, 0, capacitor.farads(), 0);
            }
        }
    }

    private int allocateWaves(FlatCircuit.Name name, int count) {
        symmetric = false;
        return allocate(name, count);
    }

    private int allocate(FlatCircuit.Name name, int count) {
        unknowns.addAll(Collections.nCopies(count, name));
        return unknowns.size() - count;
    }
}
