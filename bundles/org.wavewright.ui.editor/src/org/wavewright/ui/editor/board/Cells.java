package org.wavewright.ui.editor.board;

import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.Separator;
import org.wavewright.editing.DimensionSource;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.LibraryMaterials;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** Makes the cells that show and change the features of a design. */
record Cells(OpenDesign open, Values values) {
    private static final int DIGITS = 4;

    Cell name(Element element) {
        return Cell.typed(
                Labels.nameOf(element), "", Labels.nameOf(element), text -> open.run(Edits.rename(element, text)));
    }

    /** A value in the unit that it was typed in. As on a drawing, typing changes the parameter behind it. */
    Cell quantity(EObject owner, EAttribute attribute) {
        String tip = Labels.documentation(attribute);
        boolean mayBeEmpty = !attribute.isRequired()
                || MaterialLibrary.offered(owner, attribute).isPresent();
        try {
            var source = new DimensionSource(owner, attribute);
            return Cell.typed(
                    source.format(source.value().value(), DIGITS + 1).replace(" deg", "°"),
                    tip,
                    source.text(),
                    text -> open.run(
                            text.isEmpty() && mayBeEmpty
                                    ? Edits.set(owner, attribute, null)
                                    : Edits.typeDimension(owner, attribute, text)));
        } catch (DesignException faulty) {
            String typed = Objects.toString(owner.eGet(attribute), "");
            return Cell.typed(
                    typed + " ?",
                    faulty.problems().get(0).message(),
                    typed,
                    text -> open.run(Edits.type(owner, attribute, text)));
        }
    }

    /**
     * A reference to a material, which may be one of the design's or of the library.
     *
     * @param unset what it means to have none
     * @param suits whether a material is worth offering
     */
    Cell material(EObject owner, EReference reference, String unset, Predicate<Material> suits) {
        var present = (Material) owner.eGet(reference);
        String tip = present == null ? Labels.documentation(reference) : sourceOf(present);
        return Cell.chosen(present == null ? unset : Labels.nameOf(present), tip, menu -> {
                    menu.add(option(unset, present == null, Edits.set(owner, reference, null)));
                    for (Element own : Scopes.candidates(owner, reference)) {
                        if (own == present || suits.test((Material) own)) {
                            menu.add(option(Labels.nameOf(own), own == present, Edits.set(owner, reference, own)));
                        }
                    }
                    menu.add(new Separator());
                    LibraryMaterials.offeredFor(reference).stream()
                            .filter(suits)
                            .forEach(entry -> menu.add(option(
                                    LibraryMaterials.label(entry),
                                    false,
                                    LibraryMaterials.assign(owner, reference, entry))));
                })
                .quietIf(present == null);
    }

    /** An entry of a menu, with a tick if it is what holds now. */
    Choice option(String text, boolean holds, Edit edit) {
        var choice = new Choice(text, () -> open.run(edit));
        if (holds) {
            choice.setChecked(true);
        }
        return choice;
    }

    private static String sourceOf(Material material) {
        try {
            return MaterialLibrary.entryOf(material)
                    .map(LibraryMaterials::describe)
                    .orElse(Objects.toString(material.getSource(), ""));
        } catch (DesignException unknown) {
            return unknown.problems().get(0).message();
        }
    }
}
