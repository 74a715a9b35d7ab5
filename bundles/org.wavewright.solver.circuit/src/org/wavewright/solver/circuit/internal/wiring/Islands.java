package org.wavewright.solver.circuit.internal.wiring;

import java.util.Arrays;
import org.wavewright.numerics.DisjointSets;

/** Finds the groups of nodes that no current can leave, whose common voltage the equations do not fix. */
public final class Islands {
    private final DisjointSets conducting;
    private final DisjointSets coupled;

    /** DisjointSets the nodes of a circuit whose ports are all terminated. */
    public Islands(FlatCircuit circuit) {
        conducting = new DisjointSets(circuit.nodeCount());
        coupled = new DisjointSets(circuit.nodeCount());
        for (int port = 0; port < circuit.ports(); port++) {
            conduct(circuit.portNode(port), 0);
        }
        for (FlatCircuit.Placed placed : circuit.devices()) {
            int[] nodes = placed.nodes();
            if (placed.device() instanceof Device.Block) {
                Arrays.stream(nodes).forEach(node -> conduct(node, 0));
            } else if (nodes.length == 2) {
                conduct(nodes[0], nodes[1]);
            } else {
                conduct(nodes[0], nodes[2]);
                conduct(nodes[1], nodes[3]);
                coupled.join(nodes[0], nodes[1]);
            }
        }
    }

    /** Says that a node floats. */
    public static String complaint(FlatCircuit circuit, int node) {
        return "node " + circuit.nodeName(node) + " is floating: nothing joins it to a port or to ground";
    }

    /** Tells whether nothing at all joins a node to ground or a port, which is a fault of the circuit. */
    public boolean floats(int node) {
        return coupled.lowest(node) != 0;
    }

    /**
     * Tells whether a node is the one chosen to be at zero volts in its group: ground itself, or one node of a group that
     * only lines and transformers drive. Grounding that node changes no current.
     */
    public boolean isDatum(int node) {
        return conducting.lowest(node) == node;
    }

    private void conduct(int first, int second) {
        conducting.join(first, second);
        coupled.join(first, second);
    }
}
