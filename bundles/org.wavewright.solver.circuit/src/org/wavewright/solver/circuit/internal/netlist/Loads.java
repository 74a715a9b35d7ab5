package org.wavewright.solver.circuit.internal.netlist;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Design;
import org.wavewright.model.NetworkTermination;
import org.wavewright.model.Port;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.Termination;
import org.wavewright.model.TerminationKind;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Nodes;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** The TERM block: one-port networks as the terminations of another's ports. */
final class Loads {
    private static final Map<EClass, EAttribute> VALUES = Map.of(
            Literals.RESISTOR, Literals.TERMINATION__RESISTANCE,
            Literals.INDUCTOR, Literals.TERMINATION__INDUCTANCE,
            Literals.CAPACITOR, Literals.TERMINATION__CAPACITANCE);

    private final Design design;
    private final Networks networks;
    private final Map<Circuit, Termination> terminations = new HashMap<>();
    private final Set<Circuit> inlined = new HashSet<>();

    Loads(Design design, Networks networks) {
        this.design = design;
        this.networks = networks;
    }

    void accept(Statement statement) {
        Circuit circuit = networks.named(statement, 0);
        List<Port> ports = circuit.getPorts();
        statement.requireSize(
                1 + ports.size(), "one one-port for each of the " + ports.size() + " ports of " + circuit.getName());
        if (ports.get(0).getTermination() != null) {
            throw statement.error(circuit.getName() + " already has its terminations");
        }
        for (int i = 0; i < ports.size(); i++) {
            Circuit load = networks.named(statement, i + 1);
            if (load.getPorts().size() != 1) {
                throw statement.error(load.getName() + " cannot be a termination: it is not a one-port (DEF1P)");
            }
            ports.get(i).setTermination(terminations.computeIfAbsent(load, key -> termination(key, statement)));
        }
    }

    /** A one-port that became a plain termination is not kept as a circuit too, unless something else uses it. */
    void dropInlinedCircuits(Set<Circuit> analysed) {
        inlined.removeAll(analysed);
        design.eAllContents().forEachRemaining(object -> {
            if (object instanceof Subcircuit copy) {
                inlined.remove(copy.getCircuit());
            }
        });
        design.getStructures().removeAll(inlined);
    }

    private Termination termination(Circuit load, Statement statement) {
        Termination termination;
        if (isParallelRlc(load)) {
            termination = WaveFactory.eINSTANCE.createTermination();
            termination.setKind(load.getParts().size() > 1 ? TerminationKind.PARALLEL : TerminationKind.RESISTOR);
            for (CircuitPart part : load.getParts()) {
                termination.eSet(VALUES.get(part.eClass()), part.eGet(valueOf(part)));
            }
            inlined.add(load);
        } else {
            NetworkTermination network = WaveFactory.eINSTANCE.createNetworkTermination();
            network.setStructure(load);
            termination = network;
        }
        termination.setName(load.getName());
        design.getTerminations().add(statement.mark(termination));
        return termination;
    }

    /** A plain termination has one part of each kind at most, a resistance among them, and only positive numbers. */
    private static boolean isParallelRlc(Circuit load) {
        Set<String> ends = new HashSet<>(List.of(load.getPorts().get(0).getNode(), Wiring.GROUND));
        var kinds = new HashSet<EClass>();
        for (CircuitPart part : load.getParts()) {
            if (!VALUES.containsKey(part.eClass())
                    || !kinds.add(part.eClass())
                    || !ends.equals(new HashSet<>(Nodes.of(part)))
                    || !isPositiveNumber(String.valueOf(part.eGet(valueOf(part))))) {
                return false;
            }
        }
        return ends.size() == 2 && kinds.contains(Literals.RESISTOR);
    }

    private static boolean isPositiveNumber(String value) {
        return !Character.isLetter(value.charAt(0)) && Double.parseDouble(value.split(" ")[0]) > 0;
    }

    private static EAttribute valueOf(CircuitPart part) {
        return part.eClass().getEAttributes().get(0);
    }
}
