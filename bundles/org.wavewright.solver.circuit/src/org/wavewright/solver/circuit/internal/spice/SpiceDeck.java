package org.wavewright.solver.circuit.internal.spice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/**
 * A whole SPICE input: a circuit between its terminations, with one ampere into port 1.
 *
 * @param notes how it differs from the circuit, or from what every SPICE reads
 */
public record SpiceDeck(String text, List<String> notes) {
    /**
     * @param loads a one-port for each port
     * @param frequencies in hertz, ascending
     */
    public static SpiceDeck of(Wiring circuit, List<Wiring> loads, double[] frequencies) {
        boolean direct = frequencies[0] == 0;
        Leaks leaks = Leaks.of(terminated(circuit, loads), direct);
        var writer = new SpiceWriter(device -> leaks.series() && Leaks.isShort(device, direct));
        var bench = new StringBuilder("Xcircuit");
        var terminations = new StringBuilder();
        var voltages = new StringBuilder();
        for (int port = 1; port <= loads.size(); port++) {
            bench.append(" port" + port);
            terminations.append("Xload" + port + " port" + port + " " + writer.define(loads.get(port - 1)) + "\n");
            voltages.append(" vr(port" + port + ") vi(port" + port + ")");
        }
        bench.append(' ').append(writer.define(circuit)).append('\n');
        List<String> cards = AcCards.of(frequencies);
        List<String> notes = notes(leaks, cards.size());
        String text = "* " + SpiceWriter.plain(circuit.name()) + ", written by Wavewright\n"
                + notes.stream().map(note -> "* Note: " + note + ".\n").collect(Collectors.joining())
                + "\n" + writer.text()
                + "* With terminations Zk = Rk + jXk, Sk1 = 2 sqrt(R1 Rk) V(portk) / (Z1 Zk), less conj(Z1)/Z1 for S11.\n"
                + bench + terminations
                + "Idrive 0 port1 dc 0 ac 1\n"
                + ".options noopac" + (leaks.shunt() ? " rshunt=" + Leaks.SHUNT_OHMS : "") + "\n"
                + String.join("\n", cards)
                + "\n.print ac" + voltages + "\n.end\n";
        return new SpiceDeck(text, notes);
    }

    private static FlatCircuit terminated(Wiring circuit, List<Wiring> loads) {
        List<String> ports = IntStream.rangeClosed(1, loads.size())
                .mapToObj(Integer::toString)
                .toList();
        var parts = new ArrayList<>(List.of(new Part("circuit", new Device.Copy(circuit), ports)));
        for (int port = 0; port < loads.size(); port++) {
            parts.add(new Part("load", new Device.Copy(loads.get(port)), List.of(ports.get(port))));
        }
        return new FlatCircuit(new Wiring(circuit.name(), parts, ports));
    }

    private static List<String> notes(Leaks leaks, int cards) {
        var notes = new ArrayList<String>();
        if (cards > 1) {
            notes.add("the sweep takes " + cards + " .ac cards; ngspice runs them all, but some programs run only one");
        }
        if (leaks.shunt()) {
            notes.add("every node gets " + Notation.number(Leaks.SHUNT_OHMS, 1)
                    + " ohm to ground, since SPICE needs a path from each");
        }
        if (leaks.series()) {
            notes.add("parts that can act as a short get " + Notation.number(Leaks.SERIES_OHMS, 1)
                    + " ohm in series, since SPICE cannot solve a loop of them");
        }
        return notes;
    }
}
