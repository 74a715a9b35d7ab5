package org.wavewright.ui.editor.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.Link;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.Study;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;

/** A page that shows one structure at a time: the selected one if it can, and else the one that it showed last. */
public abstract class StructurePage extends EditorPage {
    private final Predicate<Structure> accepted;
    private final Combo chooser;
    private Optional<Structure> structure = Optional.empty();

    /** A page for some structures only, which is there while the design holds one of them. */
    public record Kind(
            String title, Predicate<Structure> accepts, BiFunction<Composite, EditorContext, StructurePage> factory) {}

    protected StructurePage(Composite parent, EditorContext context, Predicate<Structure> accepted) {
        super(parent, context);
        this.accepted = accepted;
        chooser = new Combo(leading(), SWT.READ_ONLY);
        chooser.setToolTipText("The structure to show");
        chooser.addListener(SWT.Selection, event -> open().selection()
                .select(List.of(structures().get(chooser.getSelectionIndex()))));
        context.open().selection().changed().listen(body, this::catchUp);
    }

    /** The structure that is shown. */
    public final Optional<Structure> structure() {
        return structure;
    }

    /**
     * Shows {@link #structure} as it is now.
     *
     * @param another whether that is not the one that was shown before
     */
    protected abstract void showStructure(boolean another);

    @Override
    protected final void refresh() {
        List<Structure> all = structures();
        String shownName = chooser.getText();
        // After typing in the source, the same structure is another object of the same name.
        Optional<Structure> next = open().selection().objects().stream()
                .flatMap(object -> structureOf(object).stream())
                .filter(accepted)
                .findFirst()
                .or(() -> structure.filter(all::contains))
                .or(() -> all.stream()
                        .filter(other -> Labels.nameOf(other).equals(shownName))
                        .findFirst())
                .or(() -> open().mainStructure().filter(accepted))
                .or(() -> all.stream().findFirst());
        boolean another =
                !next.equals(structure) && !next.map(Labels::nameOf).orElse("").equals(shownName);
        structure = next;
        list(all);
        showStructure(another);
    }

    private void list(List<Structure> all) {
        String[] names = Labels.namesOf(all).toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
            chooser.requestLayout();
        }
        structure
                .map(all::indexOf)
                .filter(index -> index != chooser.getSelectionIndex())
                .ifPresent(chooser::select);
    }

    private List<Structure> structures() {
        return open().structures().stream().filter(accepted).toList();
    }

    /** Of the structures that share a stack-up, the one that is shown stays. */
    private Optional<Structure> structureOf(EObject object) {
        EObject top = Link.topOf(object);
        if (top instanceof Study study) {
            return Optional.ofNullable(study.getAnalysis()).map(Analysis::getStructure);
        } else if (top instanceof Analysis analysis) {
            return Optional.ofNullable(analysis.getStructure());
        }
        List<Structure> shaped = Stackups.structuresOf(top);
        return structure.filter(shaped::contains).or(() -> shaped.stream().findFirst());
    }
}
