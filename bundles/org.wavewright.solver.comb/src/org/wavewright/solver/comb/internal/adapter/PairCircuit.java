package org.wavewright.solver.comb.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.Products;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Circuit;
import org.wavewright.model.CrossSection;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.equivalent.CoupledLength;
import org.wavewright.solver.comb.internal.equivalent.Topology;

/**
 * Turns a cross-section with two signal conductors into a four-port circuit, near ends first. It is as long as the
 * first block that uses the cross-section, or else a quarter of a wave at 1 GHz.
 */
final class PairCircuit {
    private static final double USUAL_FREQUENCY = 1e9;
    private static final double SAME_SPEED = 1e-6;

    private PairCircuit() {}

    static boolean isPair(CrossSection section, Values values) {
        return StructureShapes.sectionOf(section, values).signals().size() == 2;
    }

    static void make(CrossSection section, Topology topology, Values values) {
        if (!isPair(section, values)) {
            throw DesignException.at(section, null, "an equivalent circuit needs exactly two signal conductors");
        }
        LineParameters pair = Products.staticLine(
                StructureShapes.sectionOf(section, values), LineProvider.DEFAULT_TOLERANCE, new NullProgressMonitor());
        if (topology == Topology.CHENG_EDWARDS && !pair.isSymmetricPair()) {
            throw DesignException.at(
                    section, null, "the circuit of Cheng and Edwards is for a symmetric pair; choose another");
        }
        double first = pair.modes().get(0).effectivePermittivity();
        double second = pair.modes().get(1).effectivePermittivity();
        double speed = 2 * SPEED_OF_LIGHT / (Math.sqrt(first) + Math.sqrt(second));
        double length = blockLength(section, values).orElse(speed / (4 * USUAL_FREQUENCY));
        double quarterWave = speed / (4 * length);
        NewCircuit circuit = new NewCircuit(values.design(), section, topology, quarterWave / 10, 1.9 * quarterWave);
        List<String> near = List.of("a1", "a2");
        List<String> far = List.of("b1", "b2");
        topology.write(
                new CoupledLength(pair.capacitance(), pair.vacuumCapacitance(), length, near, far), circuit.sheet());
        Stream.concat(near.stream(), far.stream()).forEach(node -> circuit.addPort(node, null));
        circuit.arrange(near, far);
        boolean exact = topology == Topology.CHENG_EDWARDS || Math.abs(first / second - 1) < SAME_SPEED;
        circuit.describe(Notation.format(length, "m") + " of " + Labels.nameOf(section) + " after " + topology.authors()
                + ", without loss. " + (exact ? "Exact." : "Approximate: both modes are given one speed."));
    }

    private static OptionalDouble blockLength(CrossSection section, Values values) {
        return values.design().getStructures().stream()
                .flatMap(structure ->
                        structure instanceof Circuit circuit ? circuit.getParts().stream() : Stream.empty())
                .filter(part -> part instanceof StructureBlock block && block.getStructure() == section)
                .flatMapToDouble(block -> values.find(block, Literals.STRUCTURE_BLOCK__LENGTH).stream())
                .findFirst();
    }
}
