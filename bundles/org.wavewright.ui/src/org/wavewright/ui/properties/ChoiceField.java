package org.wavewright.ui.properties;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.wavewright.editing.Edit;
import org.wavewright.ui.DropDowns;

/** A feature that has one of a few values. */
final class ChoiceField extends Field {
    /** One entry of the list, the edit that chooses it, and what stands under the list while it is chosen. */
    record Choice(String label, boolean chosen, Supplier<Edit> edit, String caption) {
        Choice(String label, boolean chosen, Supplier<Edit> edit) {
            this(label, chosen, edit, "");
        }
    }

    private final Combo combo;
    private final Supplier<List<Choice>> source;
    private List<Choice> choices = List.of();

    ChoiceField(Site site, EObject owner, EStructuralFeature feature, Supplier<List<Choice>> source) {
        this(site, owner, feature, source, DropDowns.create(site.parent()));
    }

    private ChoiceField(
            Site site, EObject owner, EStructuralFeature feature, Supplier<List<Choice>> source, Combo combo) {
        super(site, owner, feature, combo);
        this.combo = combo;
        this.source = source;

        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index >= 0 && !choices.get(index).chosen) {
                perform(choices.get(index).edit);
                choices = source.get();
            }
        });
    }

    @Override
    void load() {
        choices = source.get();
        String[] labels = choices.stream().map(Choice::label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        int chosen = choices.stream().map(Choice::chosen).toList().indexOf(true);
        explain(chosen < 0 ? "" : choices.get(chosen).caption);
        if (chosen < 0) {
            combo.deselectAll();
        } else if (chosen != combo.getSelectionIndex()) {
            combo.select(chosen);
        }
    }
}
