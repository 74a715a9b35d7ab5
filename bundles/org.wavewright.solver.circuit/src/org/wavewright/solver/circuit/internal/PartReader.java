package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavewright.model.Capacitor;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.IdealTransformer;
import org.wavewright.model.Inductor;
import org.wavewright.model.OpenStub;
import org.wavewright.model.Resistor;
import org.wavewright.model.ShortedStub;
import org.wavewright.model.TransmissionLine;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Reads the parts whose values stand in the design itself. */
final class PartReader {
    private PartReader() {}

    static Device read(CircuitPart part, Values values) {
        if (part instanceof Resistor) {
            return new Device.Resistor(values.get(part, Literals.RESISTOR__RESISTANCE));
        }
        if (part instanceof Inductor) {
            return new Device.Inductor(values.get(part, Literals.INDUCTOR__INDUCTANCE));
        }
        if (part instanceof Capacitor) {
            return new Device.Capacitor(values.get(part, Literals.CAPACITOR__CAPACITANCE));
        }
        if (part instanceof IdealTransformer) {
            return new Device.Transformer(values.get(part, Literals.IDEAL_TRANSFORMER__RATIO));
        }
        if (part instanceof TransmissionLine) {
            return new Device.Line(section(part, values));
        }
        if (part instanceof OpenStub || part instanceof ShortedStub) {
            return new Device.Stub(section(part, values), part instanceof OpenStub);
        }
        throw DesignException.at(part, null, "the circuit solver does not know this kind of part");
    }

    /** The node on each terminal, with ground for the returns that a line or transformer leaves out. */
    static List<String> nodes(CircuitPart part, Device device) {
        List<String> nodes = new ArrayList<>(Nodes.of(part));
        boolean hasReturns = device instanceof Device.Line || device instanceof Device.Transformer;
        if (hasReturns && nodes.size() == 2) {
            Collections.addAll(nodes, Wiring.GROUND, Wiring.GROUND);
        }
        if (nodes.size() != device.terminals()) {
            String wanted = hasReturns ? "2 or 4" : String.valueOf(device.terminals());
            throw DesignException.at(
                    part, Literals.CIRCUIT_PART__NODES, "it needs " + wanted + " nodes, but has " + nodes.size());
        }
        return nodes;
    }

    private static LineSection section(CircuitPart line, Values values) {
        double impedance = values.get(line, Literals.LINE_PART__IMPEDANCE);
        if (impedance == 0) {
            throw DesignException.at(line, Literals.LINE_PART__IMPEDANCE, "impedance must not be 0");
        }
        double frequency = values.get(line, Literals.LINE_PART__FREQUENCY);
        double nepers = values.get(line, Literals.LINE_PART__LOSS) / PhysicalConstants.DECIBELS_PER_NEPER;
        return new LineSection(
                impedance,
                values.get(line, Literals.LINE_PART__ANGLE) / (2 * Math.PI * frequency),
                nepers / Math.sqrt(frequency),
                values.get(line, Literals.LINE_PART__LOSS_TANGENT));
    }
}
