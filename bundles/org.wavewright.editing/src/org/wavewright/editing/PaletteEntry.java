package org.wavewright.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.editing.board.NewBoards;
import org.wavewright.model.Design;
import org.wavewright.model.Material;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.Labels;

/**
 * Something that can be added to a design.
 *
 * @param group the heading under which it stands
 * @param type the class of what it adds, for its icon
 * @param creation gives the edit that adds it
 */
public record PaletteEntry(
        String group, String title, String description, EClass type, Function<Design, Edit> creation) {
    /** All entries, group by group: every template, every class that a design can hold, and the library's materials. */
    public static List<PaletteEntry> all() {
        var entries = new ArrayList<PaletteEntry>();
        var samples = new ArrayList<EObject>();
        for (Template template : Presenters.templates()) {
            Design design = template.load();
            samples.addAll(design.getMedia());
            design.getStructures().stream()
                    .limit(1)
                    .forEach(structure -> entries.add(new PaletteEntry(
                            "Structures",
                            template.title(),
                            template.description(),
                            structure.eClass(),
                            target -> Edits.insert(target, template))));
        }
        List<EClass> blank = ModelTypes.concrete(Literals.STRUCTURE);
        blank.removeAll(entries.stream().map(PaletteEntry::type).toList());
        blank.forEach(type -> entries.add(ofType("Structures", type, samples)));
        NewBoards.SIZES.forEach(size -> entries.add(new PaletteEntry(
                "Boards",
                NewBoards.title(size),
                "A stack-up of FR-4 with " + size + " copper layers and solder mask, to put lines on.",
                StackupPackage.Literals.STACKUP,
                design -> NewBoards.add(design, size))));
        for (EClass kind : List.of(Literals.ANALYSIS, Literals.STUDY)) {
            ModelTypes.concrete(kind).forEach(type -> entries.add(ofType("Analyses", type, samples)));
        }
        for (EClass kind :
                List.of(Literals.MEDIUM, Literals.CONDUCTOR, Literals.ABSTRACT_STACKUP, Literals.TERMINATION)) {
            ModelTypes.concrete(kind).forEach(type -> entries.add(ofType("Materials and loads", type, samples)));
        }
        MaterialLibrary.materials().forEach(material -> entries.add(ofLibrary(material)));
        return entries;
    }

    /** A medium has too many constants to start empty, so it starts as one from a template. */
    private static PaletteEntry ofType(String group, EClass type, List<EObject> samples) {
        Optional<EObject> sample =
                samples.stream().filter(object -> object.eClass() == type).findFirst();
        return new PaletteEntry(
                group,
                Labels.title(type),
                Labels.documentation(type),
                type,
                design -> sample.isEmpty()
                        ? blank(design, type)
                        : Edit.creating(
                                "Add " + Labels.words(type), design, () -> Merge.into(design, List.of(sample.get()))));
    }

    private static PaletteEntry ofLibrary(Material entry) {
        String name = Labels.nameOf(entry);
        return new PaletteEntry(
                "Material library",
                name,
                Objects.toString(entry.getDescription(), LibraryMaterials.describe(entry)),
                entry.eClass(),
                design -> LibraryMaterials.add(design, entry));
    }

    private static Edit blank(Design design, EClass type) {
        return Edits.addChild(design, ModelTypes.containment(design, type).orElseThrow(), type);
    }
}
