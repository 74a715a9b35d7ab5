package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavewright.model.Circuit;
import org.wavewright.model.Port;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Nodes;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Checks how the parts and ports of one circuit meet, where a mistyped node would otherwise go unseen. */
final class Connections {
    private static final int MOST_WARNINGS = 5;

    private final Circuit circuit;
    private final List<Part> parts;
    private final Map<String, Integer> terminals = new HashMap<>();

    Connections(Circuit circuit, List<Part> parts) {
        this.circuit = circuit;
        this.parts = parts;
        parts.forEach(part -> part.nodes().forEach(node -> terminals.merge(node, 1, Integer::sum)));
        circuit.getPorts().forEach(port -> terminals.merge(Nodes.of(port), 1, Integer::sum));
    }

    List<String> portNodes() {
        if (circuit.getPorts().isEmpty()) {
            throw DesignException.at(circuit, null, "it needs a port, such as <port name=\"in\" node=\"1\"/>");
        }
        var nodes = new ArrayList<String>();
        for (Port port : circuit.getPorts()) {
            String node = Nodes.of(port);
            if (node.isEmpty() || Wiring.GROUND.equals(node)) {
                throw DesignException.at(port, Literals.PORT__NODE, "it needs a node other than ground");
            }
            if (isLoose(node)) {
                throw DesignException.at(
                        port, Literals.PORT__NODE, "node " + node + " is floating: no part is connected to it");
            }
            nodes.add(node);
        }
        return nodes;
    }

    /** One open end of a line or a block may be meant; a part that can carry no current hardly is. */
    List<String> looseEnds() {
        var warnings = new ArrayList<String>();
        for (Part part : parts) {
            List<String> loose = part.nodes().stream().filter(this::isLoose).toList();
            boolean overGround = part.device() instanceof Device.Line
                    || part.device() instanceof Device.Block
                    || part.device() instanceof Device.Copy;
            boolean idle =
                    !overGround || part.nodes().stream().allMatch(node -> isLoose(node) || Wiring.GROUND.equals(node));
            if (!loose.isEmpty() && idle && warnings.size() < MOST_WARNINGS) {
                warnings.add("node " + loose.get(0) + " of " + circuit.getName() + " is floating: it joins "
                        + part.name() + " to nothing else");
            }
        }
        return warnings;
    }

    private boolean isLoose(String node) {
        return !Wiring.GROUND.equals(node) && terminals.getOrDefault(node, 0) == 1;
    }
}
