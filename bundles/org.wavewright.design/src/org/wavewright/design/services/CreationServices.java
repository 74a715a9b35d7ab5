package org.wavewright.design.services;

import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.ModelTypes;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.Labels;

/** The creation tools of the design diagram. Those that ask offer whatever the installed bundles contribute. */
public final class CreationServices {
    private record Offer(String label, Edit edit) {}

    public void addStructure(EObject container) {
        addFromPalette(container, Literals.STRUCTURE);
    }

    public void addMedium(EObject container) {
        addFromPalette(container, Literals.MEDIUM);
    }

    public void addConductor(EObject container) {
        addFromPalette(container, Literals.CONDUCTOR);
    }

    public void addTermination(EObject container) {
        addFromPalette(container, Literals.TERMINATION);
    }

    public void addAnalysis(EObject container) {
        addFromPalette(container, Literals.ANALYSIS);
    }

    public void addStudy(EObject container) {
        addFromPalette(container, Literals.STUDY);
    }

    public void addDielectric(EObject container) {
        Prompts.perform(Edits.addChild(Edits.designOf(container), Literals.DESIGN__DIELECTRICS, Literals.DIELECTRIC));
    }

    public void addStackup(EObject container) {
        Prompts.perform(
                Edits.addChild(Edits.designOf(container), Literals.DESIGN__STACKUPS, StackupPackage.Literals.STACKUP));
    }

    public void addParameter(EObject container) {
        Prompts.perform(Edits.addChild(Edits.designOf(container), Literals.DESIGN__PARAMETERS, Literals.PARAMETER));
    }

    public void addPort(Structure structure) {
        Prompts.perform(Edits.addChild(structure, Literals.STRUCTURE__PORTS, Literals.PORT));
    }

    /** Whether {@link #extend} has anything to offer. */
    public boolean canExtend(EObject object) {
        return !offers(object).isEmpty();
    }

    /** Adds a part to an object, or does what a bundle offers for a structure. */
    public void extend(EObject object) {
        Prompts.perform(
                () -> Prompts.choose("Extend", offers(object), Offer::label).map(Offer::edit));
    }

    private static List<Offer> offers(EObject object) {
        var offers = new LinkedHashMap<String, Offer>();
        if (object instanceof Structure structure) {
            for (StructureAction action : Presenters.actions(structure)) {
                offers.put(action.label(), new Offer(action.label(), Edits.run(structure, action)));
            }
        }
        // A circuit's parts are added on its schematic, and a design's from the palette.
        if (!(object instanceof Circuit || object instanceof Design)) {
            for (EReference containment : object.eClass().getEAllContainments()) {
                for (EClass type :
                        containment.isMany() ? ModelTypes.children(object, containment) : List.<EClass>of()) {
                    Edit edit = Edits.addChild(object, containment, type);
                    offers.putIfAbsent(edit.getLabel(), new Offer(edit.getLabel(), edit));
                }
            }
        }
        return List.copyOf(offers.values());
    }

    private static void addFromPalette(EObject container, EClass kind) {
        List<PaletteEntry> entries = PaletteEntry.all().stream()
                .filter(entry -> kind.isSuperTypeOf(entry.type()))
                .toList();
        Prompts.perform(() -> Prompts.choose("Add " + Labels.title(kind), entries, PaletteEntry::title)
                .map(entry -> entry.creation().apply(Edits.designOf(container))));
    }
}
