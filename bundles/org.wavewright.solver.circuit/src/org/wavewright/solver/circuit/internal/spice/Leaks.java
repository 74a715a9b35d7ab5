package org.wavewright.solver.circuit.internal.spice;

import java.util.stream.IntStream;
import org.wavewright.numerics.DisjointSets;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;

/**
 * What SPICE needs added where its equations would be singular and ours take a limit.
 *
 * @param shunt whether some node's voltage is free, as between two capacitors at 0 Hz or behind a transformer
 * @param series whether some loop's current is free, as in parallel inductors at 0 Hz or parallel wires
 */
record Leaks(boolean shunt, boolean series) {
    static final double SHUNT_OHMS = 1e12;
    static final double SERIES_OHMS = 1e-6;

    /** Judges a circuit with its terminations in place. In doubt it asks for a leak, which hardly shows. */
    static Leaks of(FlatCircuit circuit, boolean direct) {
        var conducting = new DisjointSets(circuit.nodeCount());
        var shorted = new DisjointSets(circuit.nodeCount());
        boolean loop = false;
        boolean doubt = false;
        for (FlatCircuit.Placed placed : circuit.devices()) {
            int[] nodes = placed.nodes();
            Device device = placed.device();
            if (isShort(device, direct)) {
                conducting.join(nodes[0], nodes[1]);
                loop |= !shorted.join(nodes[0], nodes[1]);
                doubt |= nodes.length == 4 && (nodes[2] != 0 || nodes[3] != 0);
            } else if (nodes.length == 4) {
                conducting.join(nodes[0], nodes[2]);
                conducting.join(nodes[1], nodes[3]);
            } else if (!isOpen(device, direct)) {
                conducting.join(nodes[0], nodes[1]);
            }
        }
        boolean free = IntStream.range(0, circuit.nodeCount()).anyMatch(node -> conducting.lowest(node) != 0);
        return new Leaks(free || doubt, loop || doubt);
    }

    /** Whether it fixes one voltage by another, and leaves its current to the rest. */
    static boolean isShort(Device device, boolean direct) {
        return device instanceof Device.Transformer
                || device instanceof Device.Resistor resistor && resistor.ohms() == 0
                || device instanceof Device.Inductor inductor && (direct || inductor.henries() == 0)
                || device instanceof Device.Line line
                        && (direct || line.section().delay() == 0)
                || device instanceof Device.Stub stub
                        && !stub.open()
                        && (direct || stub.section().delay() == 0);
    }

    private static boolean isOpen(Device device, boolean direct) {
        return device instanceof Device.Capacitor capacitor && (direct || capacitor.farads() == 0)
                || device instanceof Device.Stub stub
                        && (direct || stub.section().delay() == 0);
    }
}
