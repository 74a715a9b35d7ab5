package org.wavewright.ui.editor.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.wavewright.core.block.Blocks;
import org.wavewright.editing.Edit;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.model.Circuit;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.TouchstoneBlock;
import org.wavewright.model.layout.Position;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FilePaths;
import org.wavewright.model.support.SourceLines;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;

/** Gives the edit that adds a part, after asking what a block stands for. */
public record NewParts(Schematic schematic, Shell shell, ILabelProvider labels) {
    /**
     * Nothing if the user gives up.
     *
     * @throws DesignException if there is nothing for a block to stand for, or that is faulty
     */
    public Optional<Edit> addition(PartKind kind, Spot at) {
        Element element = kind.create();
        Circuit circuit = schematic.circuit();
        if (!complete(element, circuit)) {
            return Optional.empty();
        }
        // The first port faces right, into the circuit, and the later ones left.
        var place = new Position(
                at.x(), at.y(), kind == PartKind.PORT && !circuit.getPorts().isEmpty() ? 2 : 0);
        OptionalInt pins = BlockPins.count(element, circuit);
        var edits = new PartEdits(schematic);
        return Optional.of(pins.isPresent() ? edits.add(element, place, pins.getAsInt()) : edits.add(element, place));
    }

    /** Returns false if the user gives up. */
    private boolean complete(Element element, Circuit circuit) {
        if (element instanceof Subcircuit copy) {
            choose(
                            "circuit with ports",
                            other -> other instanceof Circuit
                                    && !other.getPorts().isEmpty())
                    .ifPresent(chosen -> copy.setCircuit((Circuit) chosen));
            return copy.getCircuit() != null;
        } else if (element instanceof StructureBlock block) {
            choose(
                            "structure that gives a network",
                            other -> !(other instanceof Circuit) && Blocks.canBeBlock(other.eClass()))
                    .ifPresent(block::setStructure);
            BlockPins.start(block, circuit);
            return block.getStructure() != null;
        } else if (element instanceof TouchstoneBlock block) {
            chooseFile(circuit).ifPresent(block::setFile);
            return block.getFile() != null;
        }
        return true;
    }

    private Optional<Structure> choose(String what, Predicate<Structure> suits) {
        List<Structure> candidates = new PartEdits(schematic)
                .usableStructures().stream().filter(suits).toList();
        if (candidates.isEmpty()) {
            throw DesignException.of("The design has no other " + what + ". Add one on the Diagram page.");
        } else if (candidates.size() == 1) {
            return Optional.of(candidates.get(0));
        }
        var dialog = new ListDialog(shell);
        dialog.setTitle("New Block");
        dialog.setMessage("The block stands for:");
        dialog.setHelpAvailable(false);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextImageProvider(labels::getText, labels::getImage));
        dialog.setInput(candidates);
        dialog.setInitialSelections(candidates.get(0));
        return dialog.open() == Window.OK
                ? Stream.of(dialog.getResult()).map(Structure.class::cast).findFirst()
                : Optional.empty();
    }

    private Optional<String> chooseFile(Circuit circuit) {
        Path folder = Path.of(SourceLines.fileOf(
                        CommonPlugin.resolve(circuit.eResource().getURI())))
                .resolveSibling("");
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Touchstone File");
        dialog.setFilterPath(folder.toString());
        dialog.setFilterExtensions(new String[] {"*.s*p;*.S*P;*.ts;*.TS;*.cti;*.citi;*.mdf;*.mdif", "*"});
        return Optional.ofNullable(dialog.open()).map(name -> FilePaths.nameFrom(folder, Path.of(name)));
    }
}
