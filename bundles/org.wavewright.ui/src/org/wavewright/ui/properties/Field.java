package org.wavewright.ui.properties;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wavewright.editing.Edit;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.Tone;
import org.wavewright.ui.properties.Verdicts.Verdict;

/** One row of the form: a feature's name, its control, its value with the unit, and beneath them its fault. */
abstract class Field {
    /** Where a field stands, what makes its edits, and how it asks for another height. */
    record Site(Composite parent, Consumer<Edit> performer, Runnable reflow) {}

    private static final int NOTE_WIDTH = 135;

    final EObject owner;
    final EStructuralFeature feature;

    private final Site site;
    private final Label note;
    private final Label fault;
    private @Nullable Label caption;

    Field(Site site, EObject owner, EStructuralFeature feature, Control control) {
        this.site = site;
        this.owner = owner;
        this.feature = feature;
        var label = new Label(site.parent, SWT.NONE);
        label.setText(Labels.title(feature));
        label.moveAbove(control);
        label.setToolTipText(Labels.documentation(feature));
        control.setToolTipText(Labels.documentation(feature));
        control.setData(feature);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(control);
        note = new Label(site.parent, SWT.NONE);
        GridDataFactory.swtDefaults().hint(NOTE_WIDTH, SWT.DEFAULT).applyTo(note);
        Tone.QUIET.applyTo(note);
        fault = new Label(site.parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(60, SWT.DEFAULT)
                .exclude(true)
                .applyTo(fault);
        Tone.ERROR.applyTo(fault);
    }

    /** Shows what the model holds. */
    abstract void load();

    /** Hands over what has been typed and not yet entered. */
    void commit() {}

    void refresh(Verdicts verdicts) {
        load();
        show(verdicts.of(owner, feature));
    }

    final void perform(Supplier<Edit> edit) {
        try {
            site.performer.accept(edit.get());
        } catch (DesignException refused) {
            show(Verdicts.fault(owner, refused.problems().get(0)));
        }
    }

    /** Puts a remark under the row, or takes it away if it is empty. */
    final void explain(String remark) {
        Label shown = caption;
        String text = LegacyActionTools.escapeMnemonics(remark);
        if (text.equals(shown == null ? "" : shown.getText())) {
            return;
        } else if (shown == null) {
            shown = new Label(site.parent, SWT.WRAP);
            shown.moveBelow(fault);
            GridDataFactory.fillDefaults().span(3, 1).hint(60, SWT.DEFAULT).applyTo(shown);
            Tone.QUIET.applyTo(shown);
            caption = shown;
        }
        shown.setText(text);
        shown.setVisible(!text.isEmpty());
        ((GridData) shown.getLayoutData()).exclude = text.isEmpty();
        site.reflow.run();
    }

    final void show(Verdict verdict) {
        String value = verdict.fault() ? "" : verdict.text();
        // GTK lays the window out again for every text that is set.
        if (!value.equals(note.getText())) {
            note.setText(value);
            note.setToolTipText(value);
        }
        String message = verdict.fault() ? LegacyActionTools.escapeMnemonics(verdict.text()) : "";
        if (!message.equals(fault.getText())) {
            fault.setText(message);
            fault.setVisible(verdict.fault());
            ((GridData) fault.getLayoutData()).exclude = !verdict.fault();
            site.reflow.run();
        }
    }
}
