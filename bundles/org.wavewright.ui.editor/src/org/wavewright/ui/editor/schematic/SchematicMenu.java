package org.wavewright.ui.editor.schematic;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.wavewright.editing.Edit;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.IdealTransformer;
import org.wavewright.model.TransmissionLine;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.scene.schematic.Wire;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.parts.BlockPins;

/** The entries of the context menu for a pin, a wire or the selected parts. */
record SchematicMenu(SchematicCanvas sheet, Schematic schematic) {
    void fill(IMenuManager menu) {
        var wires = new WireEdits(schematic);
        sheet.aimedPin().or(() -> sheet.chosenWire().map(Wire::pin)).ifPresent(pin -> {
            if (!pin.isGrounded()) {
                menu.add(entry("Ground", () -> wires.ground(pin)));
            }
            if (sheet.chosenWire().isEmpty() && !schematic.isLoose(pin)) {
                menu.add(entry(pin.isGrounded() ? "Remove Ground" : "Disconnect", () -> wires.disconnect(pin)));
            }
            menu.add(new Choice("Rename Node", () -> sheet.typing().node(pin, sheet.aimed())));
            menu.add(new Separator());
        });
        List<Element> selected = sheet.chosenWire().isPresent() ? List.of() : sheet.selected();
        if (selected.size() == 1) {
            schematic.symbolOf(selected.get(0)).ifPresent(symbol -> fillFor(symbol, menu));
        }
        if (!selected.isEmpty()) {
            menu.add(new Choice("Rotate", sheet::rotate));
        }
        List<CircuitPart> parts = selected.stream()
                .filter(CircuitPart.class::isInstance)
                .map(CircuitPart.class::cast)
                .toList();
        if (!parts.isEmpty()) {
            menu.add(entry("Make Sub-circuit", () -> new PartEdits(schematic).makeSubcircuit(parts)));
        }
    }

    private void fillFor(Symbol symbol, IMenuManager menu) {
        Element element = symbol.element();
        var values = new MenuManager("&Set");
        for (EStructuralFeature feature : Symbol.valuesOf(element)) {
            if (feature instanceof EAttribute attribute) {
                values.add(
                        new Choice(Labels.title(attribute), () -> sheet.typing().value(symbol, attribute)));
            }
        }
        menu.add(values);
        if (element instanceof TransmissionLine || element instanceof IdealTransformer) {
            boolean shown = symbol.pins().size() > 2;
            menu.add(entry(shown ? "Ground the Returns" : "Show the Returns", () -> new WireEdits(schematic)
                    .setPins((CircuitPart) element, shown ? 2 : 4)));
        }
        BlockPins.fit(schematic, element).ifPresent(edit -> menu.add(entry("One Pin for Each Port", () -> edit)));
    }

    private Choice entry(String text, Supplier<Edit> edit) {
        return new Choice(text, () -> sheet.run(shown -> edit.get()));
    }
}
