package org.wavewright.solver.circuit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.StoredBlock;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.solver.circuit.internal.nodal.BlockSweeps;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/**
 * What the user is told about a circuit and its blocks, as far as that is known before solving.
 *
 * @param seconds that the circuit takes without its blocks
 * @param ownCost the notice for that
 * @param structures the blocks that are more than files, each with the name of its first copy
 */
record Caveats(
        List<String> warnings,
        List<String> omissions,
        double seconds,
        Optional<String> ownCost,
        Map<BlockSource, String> structures) {
    /** Terminals times frequencies that take about a second. */
    private static final double WORK_PER_SECOND = 1e7;

    private static final double LONG_SECONDS = 10;

    static Caveats of(Wiring wiring, CircuitReader reader, int frequencies) {
        double seconds = wiring.terminals() * (frequencies / WORK_PER_SECOND);
        Optional<String> cost = seconds > LONG_SECONDS
                ? Optional.of("about " + Notation.number(seconds, 2) + " s, since " + wiring.terminals()
                        + " terminals are solved at " + frequencies + " frequencies")
                : Optional.empty();
        var blocksByOmission = new LinkedHashMap<String, Set<String>>();
        reader.blocks().forEach((part, source) -> {
            String name = Labels.nameOf(part);
            source.omissions().forEach(omission -> blocksByOmission
                    .computeIfAbsent(omission, key -> new LinkedHashSet<>())
                    .add(name));
        });
        List<String> omissions = ownOmissions(reader.devices());
        blocksByOmission.forEach(
                (omission, names) -> omissions.add(omission + " (in " + String.join(", ", names) + ")"));
        return new Caveats(reader.warnings(), omissions, seconds, cost, structuresOf(reader));
    }

    static Map<BlockSource, String> structuresOf(CircuitReader reader) {
        var structures = new LinkedHashMap<BlockSource, String>();
        reader.blocks().forEach((part, source) -> {
            if (source instanceof StoredBlock) {
                structures.putIfAbsent(source, Labels.nameOf(part));
            }
        });
        return structures;
    }

    boolean isQuick(BlockSweeps sweeps) {
        return seconds < 1 && structures.keySet().stream().allMatch(block -> block.isQuick() || sweeps.isStored(block));
    }

    Optional<String> costNotice(BlockSweeps sweeps, int frequencies) {
        var costs = new ArrayList<>(ownCost.stream().toList());
        structures.forEach((block, name) -> block.costNotice(SweptNetwork.SOLUTIONS_PER_FREQUENCY * frequencies)
                .filter(cost -> !sweeps.isStored(block))
                .ifPresent(cost -> costs.add(cost + " (block " + name + ")")));
        return costs.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", costs));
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
