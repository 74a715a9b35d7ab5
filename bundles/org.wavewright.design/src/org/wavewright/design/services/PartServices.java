package org.wavewright.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.design.view.Derived;
import org.wavewright.design.view.SchematicViews;
import org.wavewright.editing.Edit;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.ui.DesignLabelProvider;
import org.wavewright.ui.editor.parts.BlockPins;
import org.wavewright.ui.editor.parts.NewParts;

/** The parts and ports of a schematic. */
public final class PartServices {
    public boolean isCircuit(EObject object) {
        return object instanceof Circuit;
    }

    public String schematicTitle(Circuit circuit) {
        return "Schematic of " + Labels.nameOf(circuit);
    }

    /** The parts and ports that are drawn. */
    public List<Element> drawn(Circuit circuit) {
        return Derived.schematic(circuit).symbols().stream()
                .map(Symbol::element)
                .toList();
    }

    public void addCircuitPort(Circuit circuit) {
        add(circuit, PartKind.PORT);
    }

    public void addResistor(Circuit circuit) {
        add(circuit, PartKind.RESISTOR);
    }

    public void addInductor(Circuit circuit) {
        add(circuit, PartKind.INDUCTOR);
    }

    public void addCapacitor(Circuit circuit) {
        add(circuit, PartKind.CAPACITOR);
    }

    public void addLine(Circuit circuit) {
        add(circuit, PartKind.LINE);
    }

    public void addOpenStub(Circuit circuit) {
        add(circuit, PartKind.OPEN_STUB);
    }

    public void addShortedStub(Circuit circuit) {
        add(circuit, PartKind.SHORTED_STUB);
    }

    public void addTransformer(Circuit circuit) {
        add(circuit, PartKind.TRANSFORMER);
    }

    public void addSubcircuit(Circuit circuit) {
        add(circuit, PartKind.SUBCIRCUIT);
    }

    public void addStructureBlock(Circuit circuit) {
        add(circuit, PartKind.STRUCTURE_BLOCK);
    }

    public void addTouchstoneBlock(Circuit circuit) {
        add(circuit, PartKind.TOUCHSTONE_BLOCK);
    }

    public void deletePart(Element element) {
        if (element.eContainer() instanceof Circuit circuit) {
            Prompts.perform(edits(circuit).delete(List.of(element)));
        }
    }

    public boolean isSymbol(EObject object) {
        return object.eContainer() instanceof Circuit;
    }

    public void rotate(Element element) {
        Prompts.perform(new PartEdits(SchematicViews.around(element)).rotate(List.of(element)));
    }

    public void arrange(Circuit circuit) {
        Prompts.perform(edits(circuit).arrange());
    }

    /** Whether a block has another number of pins than of ports, as after a change to what it stands for. */
    public boolean lacksPins(EObject object) {
        return object instanceof CircuitPart part && fitting(part).isPresent();
    }

    public void fitPins(CircuitPart part) {
        Prompts.perform(() -> fitting(part));
    }

    private static Optional<Edit> fitting(CircuitPart part) {
        return BlockPins.fit(SchematicViews.around(part), part);
    }

    /** The part starts well clear of the rest, where it joins nothing by accident, and then follows its node. */
    private static void add(Circuit circuit, PartKind kind) {
        Schematic schematic = Derived.schematic(circuit);
        Spot clear = Spot.snapped(0, schematic.bounds().bottom() + 4 * Spot.GRID);
        var labels = new DesignLabelProvider();
        try {
            Prompts.perform(() -> new NewParts(schematic, Prompts.shell(), labels)
                    .addition(kind, clear)
                    .map(edit -> edit.then(created -> created.forEach(SchematicViews::awaitPlace))));
        } finally {
            labels.dispose();
        }
    }

    private static PartEdits edits(Circuit circuit) {
        return new PartEdits(Derived.schematic(circuit));
    }
}
