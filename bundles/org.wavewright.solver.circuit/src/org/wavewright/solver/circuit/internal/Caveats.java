package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavewright.core.block.BlockSource;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** What the user is told about a circuit and its blocks, as far as that is known before solving. */
record Caveats(List<String> warnings, List<String> omissions, Optional<String> costNotice, boolean isQuick) {
    /** Terminals times frequencies that take about a second. */
    private static final double WORK_PER_SECOND = 1e7;

    private static final double LONG_SECONDS = 10;

    /** A block is also solved to either side of each frequency. */
    private static final int SOLUTIONS_PER_FREQUENCY = 3;

    static Caveats of(Wiring wiring, CircuitReader reader, int frequencies) {
        double seconds = wiring.terminals() * (frequencies / WORK_PER_SECOND);
        var costs = new ArrayList<String>();
        if (seconds > LONG_SECONDS) {
            costs.add("about " + Notation.number(seconds, 2) + " s, since " + wiring.terminals()
                    + " terminals are solved at " + frequencies + " frequencies");
        }
        var blocksByOmission = new LinkedHashMap<String, Set<String>>();
        reader.blocks().forEach((part, source) -> {
            String name = Labels.nameOf(part);
            source.costNotice(SOLUTIONS_PER_FREQUENCY * frequencies)
                    .ifPresent(cost -> costs.add(cost + " (block " + name + ")"));
            source.omissions().forEach(omission -> blocksByOmission
                    .computeIfAbsent(omission, key -> new LinkedHashSet<>())
                    .add(name));
        });
        List<String> omissions = ownOmissions(reader.devices());
        blocksByOmission.forEach(
                (omission, names) -> omissions.add(omission + " (in " + String.join(", ", names) + ")"));
        return new Caveats(
                reader.warnings(),
                omissions,
                costs.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", costs)),
                seconds < 1 && reader.blocks().values().stream().allMatch(BlockSource::isQuick));
    }

    private static List<String> ownOmissions(Collection<Device> devices) {
        var omissions = new ArrayList<>(List.of("junction discontinuities"));
        if (devices.size() > 1) {
            omissions.add("coupling between parts");
        }
        if (devices.stream().anyMatch(Caveats::isLumped)) {
            omissions.add("parasitics of lumped parts");
        }
        if (devices.stream().anyMatch(device -> device instanceof Device.Line || device instanceof Device.Stub)) {
            omissions.add("dispersion of ideal lines");
        }
        if (devices.stream().anyMatch(device -> device instanceof Device.Stub stub && stub.open())) {
            omissions.add("fringing at open ends");
        }
        if (devices.stream().anyMatch(Caveats::hasConductorLoss)) {
            omissions.add("the reactance that goes with a line's conductor loss");
        }
        return omissions;
    }

    private static boolean hasConductorLoss(Device device) {
        return device instanceof Device.Line line && line.section().conductorLoss() > 0
                || device instanceof Device.Stub stub && stub.section().conductorLoss() > 0;
    }

    private static boolean isLumped(Device device) {
        return device instanceof Device.Resistor
                || device instanceof Device.Inductor
                || device instanceof Device.Capacitor
                || device instanceof Device.Transformer;
    }
}
