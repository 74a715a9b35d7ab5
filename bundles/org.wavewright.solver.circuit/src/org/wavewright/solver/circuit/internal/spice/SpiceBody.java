package org.wavewright.solver.circuit.internal.spice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** The pins and cards of one sub-circuit. */
final class SpiceBody {
    private final SpiceWriter writer;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> nodes = new HashMap<>(Map.of(Wiring.GROUND, "0"));
    private int count;

    SpiceBody(Wiring wiring, SpiceWriter writer) {
        this.writer = writer;
        List<String> ports = wiring.ports();
        for (int port = 1; port <= ports.size(); port++) {
            text.append(" p").append(port);
        }
        text.append('\n');
        for (int port = 1; port <= ports.size(); port++) {
            String pin = "p" + port;
            String node = nodes.computeIfAbsent(ports.get(port - 1), name -> pin);
            if (!node.equals(pin)) {
                add(pin, pin, new Device.Resistor(0), List.of(pin, node));
            }
        }
        wiring.parts().forEach(this::add);
    }

    String text() {
        return text.toString();
    }

    private void add(Part part) {
        String id = ++count + "_" + SpiceWriter.plain(part.name());
        List<String> pins = part.nodes().stream()
                .map(node -> nodes.computeIfAbsent(node, name -> "n" + nodes.size() + "_" + SpiceWriter.plain(name)))
                .toList();
        add(id, part.name(), part.device(), pins);
    }

    private void add(String id, String name, Device device, List<String> terminals) {
        var pins = new ArrayList<>(terminals);
        if (writer.needsResistance(device)) {
            card("Rs" + id, pins.get(0), "s" + id, Leaks.SERIES_OHMS);
            pins.set(0, "s" + id);
        }
        if (device instanceof Device.Resistor resistor) {
            card((resistor.ohms() == 0 ? "V" : "R") + id, pins.get(0), pins.get(1), resistor.ohms());
        } else if (device instanceof Device.Inductor inductor) {
            card("L" + id, pins.get(0), pins.get(1), inductor.henries());
        } else if (device instanceof Device.Capacitor capacitor) {
            card("C" + id, pins.get(0), pins.get(1), capacitor.farads());
        } else if (device instanceof Device.Line line) {
            card("T" + id, pins.get(0), pins.get(2), pins.get(1), pins.get(3), values(name, line.section()));
        } else if (device instanceof Device.Stub stub) {
            card("T" + id, pins.get(0), pins.get(1), stub.open() ? "x" + id : "0", "0", values(name, stub.section()));
        } else if (device instanceof Device.Transformer transformer) {
            card("V" + id, pins.get(0), "x" + id, 0);
            card("E" + id, "x" + id, pins.get(2), pins.get(1), pins.get(3), transformer.ratio());
            card("F" + id, pins.get(3), pins.get(1), "V" + id, transformer.ratio());
        } else if (device instanceof Device.Copy copy) {
            card("X" + id, String.join(" ", pins), writer.define(copy.wiring()));
        } else {
            throw new IllegalArgumentException(name + " is a block of network data, for which SPICE has no element");
        }
    }

    /** Changing the signs of both impedance and length leaves a line as it was, and SPICE wants a positive delay. */
    private static String values(String name, LineSection line) {
        if (!line.isLossless()) {
            throw new IllegalArgumentException(
                    name + " has a loss that grows with frequency, which no SPICE line has; remove its loss");
        }
        return "Z0=" + (line.delay() < 0 ? -line.impedance() : line.impedance()) + " TD=" + Math.abs(line.delay());
    }

    private void card(Object... fields) {
        text.append(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
    }
}
