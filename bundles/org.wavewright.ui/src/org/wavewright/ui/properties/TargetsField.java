package org.wavewright.ui.properties;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.wavewright.editing.Edits;
import org.wavewright.model.Element;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.DesignLabelProvider;

/** A reference to any number of elements, which are ticked in a dialog. */
final class TargetsField extends Field {
    private final Button button;

    TargetsField(Site site, EObject owner, EReference reference) {
        this(site, owner, reference, new Button(site.parent(), SWT.PUSH));
    }

    private TargetsField(Site site, EObject owner, EReference reference, Button button) {
        super(site, owner, reference, button);
        this.button = button;
        button.addListener(SWT.Selection, event -> choose(reference));
    }

    @Override
    void load() {
        String names = String.join(", ", Labels.namesOf(targets()));
        button.setText(LegacyActionTools.escapeMnemonics(names.isEmpty() ? "Choose…" : names));
    }

    private List<Element> targets() {
        return ((List<?>) owner.eGet(feature))
                .stream()
                        .filter(Element.class::isInstance)
                        .map(Element.class::cast)
                        .toList();
    }

    private void choose(EReference reference) {
        ListSelectionDialog dialog = ListSelectionDialog.of(Scopes.candidates(owner, reference))
                .title(Labels.title(reference))
                .message(Labels.documentation(reference))
                .labelProvider(new DesignLabelProvider())
                .preselect(targets().toArray())
                .create(button.getShell());
        if (dialog.open() == Window.OK) {
            perform(() -> Edits.set(owner, reference, List.of(dialog.getResult())));
        }
    }
}
