package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.block.DesignExporter;
import org.wavewright.core.block.Sweeps;
import org.wavewright.model.Analysis;
import org.wavewright.model.Circuit;
import org.wavewright.model.NetworkTermination;
import org.wavewright.model.Port;
import org.wavewright.model.Termination;
import org.wavewright.model.TerminationKind;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.solver.circuit.internal.spice.SpiceDeck;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Part;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Writes a circuit as a SPICE deck: its sub-circuits, and a bench that finds the waves leaving each port. */
public final class SpiceExporter implements DesignExporter {
    @Override
    public String title() {
        return "SPICE";
    }

    @Override
    public List<String> extensions() {
        return List.of("cir", "sp", "spice");
    }

    @Override
    public String export(Analysis analysis, Values values) {
        return deck(analysis, values).text();
    }

    @Override
    public List<String> notes(Analysis analysis, Values values) {
        var notes = new ArrayList<>(deck(analysis, values).notes());
        if (!analysis.getMeasurements().isEmpty()) {
            notes.add("the measurements are left out");
        }
        return notes;
    }

    private static SpiceDeck deck(Analysis analysis, Values values) {
        if (!(analysis.getStructure() instanceof Circuit circuit)) {
            throw DesignException.at(analysis, null, "only a circuit can be written as SPICE");
        }
        var reader = new CircuitReader(values);
        try {
            Wiring wiring = reader.readConnected(circuit);
            var loads = new ArrayList<Wiring>();
            for (Port port : circuit.getPorts()) {
                loads.add(load(port.getTermination(), reader, values));
            }
            double[] frequencies = analysis.getSweep() == null
                    ? DefaultSweep.of(circuit, reader.samples(), values)
                    : Sweeps.frequencies(analysis.getSweep(), values);
            return SpiceDeck.of(wiring, loads, frequencies);
        } catch (IllegalArgumentException e) {
            throw DesignException.at(circuit, null, String.valueOf(e.getMessage()));
        }
    }

    private static Wiring load(@Nullable Termination termination, CircuitReader reader, Values values) {
        if (termination == null) {
            return load("load", List.of(new Device.Resistor(50)), false);
        }
        if (termination instanceof NetworkTermination load) {
            if (load.getStructure() instanceof Circuit circuit
                    && circuit.getPorts().size() == 1) {
                return reader.readConnected(circuit);
            }
            throw DesignException.at(load, null, "SPICE can only have a one-port circuit as a load");
        }
        var devices = new ArrayList<Device>();
        devices.add(new Device.Resistor(values.get(termination, Literals.TERMINATION__RESISTANCE)));
        values.find(termination, Literals.TERMINATION__INDUCTANCE).ifPresent(l -> devices.add(new Device.Inductor(l)));
        values.find(termination, Literals.TERMINATION__CAPACITANCE)
                .ifPresent(c -> devices.add(new Device.Capacitor(c)));
        return load(Labels.nameOf(termination), devices, termination.getKind() == TerminationKind.SERIES);
    }

    private static Wiring load(String name, List<Device> devices, boolean series) {
        var parts = new ArrayList<Part>();
        for (int i = 1; i <= devices.size(); i++) {
            String far = series && i < devices.size() ? String.valueOf(i + 1) : Wiring.GROUND;
            parts.add(new Part("load", devices.get(i - 1), List.of(series ? String.valueOf(i) : "1", far)));
        }
        return new Wiring(name, parts, List.of("1"));
    }
}
