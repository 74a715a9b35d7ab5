package org.wavewright.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.design.view.SchematicViews;
import org.wavewright.design.view.Views;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.Element;
import org.wavewright.scene.schematic.Pin;

/**
 * The pins and wires of a schematic. Neither is an object of the model, and Sirius gives an object one view for each
 * mapping, so there is a mapping for each number of a pin. The pins of a larger block are drawn but have no view.
 */
public final class WireServices {
    public boolean hasPin1(Element element) {
        return has(element, 1);
    }

    public boolean hasPin2(Element element) {
        return has(element, 2);
    }

    public boolean hasPin3(Element element) {
        return has(element, 3);
    }

    public boolean hasPin4(Element element) {
        return has(element, 4);
    }

    public boolean hasPin5(Element element) {
        return has(element, 5);
    }

    public boolean hasPin6(Element element) {
        return has(element, 6);
    }

    public boolean hasPin7(Element element) {
        return has(element, 7);
    }

    public boolean hasPin8(Element element) {
        return has(element, 8);
    }

    public boolean isPin(EObject view) {
        return SchematicViews.pin(view).isPresent();
    }

    /** The parts and ports that the wires from an element lead to. */
    public List<Element> wiredTo(Element element) {
        return SchematicViews.around(element).wires().stream()
                .filter(wire -> wire.pin().owner() == element)
                .map(wire -> wire.joins().owner())
                .distinct()
                .toList();
    }

    public boolean isWiredTo(EObject from, EObject to) {
        return SchematicViews.wire(from, to).isPresent();
    }

    public void wire(EObject from, EObject to) {
        Prompts.perform(edits(from).connect(pin(from), pin(to)));
    }

    public void ground(EObject pinView) {
        Prompts.perform(edits(pinView).ground(pin(pinView)));
    }

    /** Takes a pin off its node, or off ground. */
    public void free(EObject pinView) {
        SchematicViews.pin(pinView)
                .ifPresent(pin -> Prompts.perform(edits(pinView).disconnect(pin)));
    }

    public void cut(EObject edge) {
        SchematicViews.wire(Views.start(edge), Views.end(edge))
                .ifPresent(wire -> Prompts.perform(edits(Views.start(edge)).cut(wire)));
    }

    /** Moves one end of a wire from a pin to another, while its other end stays. */
    public void rewire(EObject staying, EObject oldEnd, EObject newEnd) {
        Prompts.perform(() -> SchematicViews.wire(staying, oldEnd)
                .or(() -> SchematicViews.wire(oldEnd, staying))
                .map(wire -> edits(staying).cut(wire).then(none -> edits(staying)
                        .connect(pin(staying), pin(newEnd))
                        .apply())));
    }

    private static boolean has(Element element, int number) {
        return SchematicViews.pin(element, number).isPresent();
    }

    private static Pin pin(EObject view) {
        return SchematicViews.pin(view).orElseThrow();
    }

    private static WireEdits edits(EObject pinView) {
        return new WireEdits(SchematicViews.around(Views.shown(pinView)));
    }
}
