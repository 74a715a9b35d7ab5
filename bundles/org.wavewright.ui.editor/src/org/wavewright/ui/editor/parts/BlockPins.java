package org.wavewright.ui.editor.parts;

import java.util.Optional;
import java.util.OptionalInt;
import org.wavewright.core.block.Blocks;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.TouchstoneBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.schematic.Schematic;

/** Asks the solvers how many pins a block needs. */
public final class BlockPins {
    private BlockPins() {}

    /**
     * The ports of what a block stands for; nothing if it is no block.
     *
     * @throws DesignException if the block is faulty
     */
    static OptionalInt count(Element element, Circuit owner) {
        Values values = Values.of(Edits.designOf(owner));
        if (element instanceof StructureBlock block) {
            return OptionalInt.of(Blocks.prepare(block, values).ports());
        } else if (element instanceof TouchstoneBlock) {
            return OptionalInt.of(NetworkFiles.read(element, Literals.TOUCHSTONE_BLOCK__FILE, values)
                    .ports());
        } else if (element instanceof Subcircuit copy && copy.getCircuit() != null) {
            return OptionalInt.of(copy.getCircuit().getPorts().size());
        }
        return OptionalInt.empty();
    }

    /** The edit that gives a block one pin for each port, if it has another number. */
    public static Optional<Edit> fit(Schematic schematic, Element element) {
        try {
            OptionalInt ports = count(element, schematic.circuit());
            return ports.isPresent()
                            && element instanceof CircuitPart part
                            && Nodes.of(part).size() != ports.getAsInt()
                    ? Optional.of(new WireEdits(schematic).setPins(part, ports.getAsInt()))
                    : Optional.empty();
        } catch (DesignException faulty) {
            // The check of the design reports it at the block.
            return Optional.empty();
        }
    }

    /** Gives a new block a length, a number of conductors or both, as its structure asks for them. */
    static void start(StructureBlock block, Circuit owner) {
        for (int choice = 0; choice < 4; choice++) {
            block.setLength((choice & 1) == 0 ? null : "10 mm");
            block.setConductors((choice & 2) == 0 ? null : "2");
            if (isSound(block, owner)) {
                return;
            }
        }
        block.setLength(null);
        block.setConductors(null);
    }

    private static boolean isSound(StructureBlock block, Circuit owner) {
        try {
            return count(block, owner).isPresent();
        } catch (DesignException refused) {
            return false;
        }
    }
}
