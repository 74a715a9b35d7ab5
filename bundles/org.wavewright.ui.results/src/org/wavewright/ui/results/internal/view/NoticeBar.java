package org.wavewright.ui.results.internal.view;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.wavewright.ui.Tone;
import org.wavewright.ui.results.internal.Notices;

/** Shows the {@link Notices} until they are dismissed. A dialog would break into a drag. */
final class NoticeBar {
    private final Composite row;
    private final Label text;
    private List<String> shown = List.of();

    NoticeBar(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        row.setVisible(false);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
        text = new Label(row, SWT.WRAP);
        Tone.WARNING.applyTo(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(text);
        var dismiss = new Button(row, SWT.PUSH);
        dismiss.setText("Dismiss");
        dismiss.addListener(SWT.Selection, event -> {
            Notices.dismiss(shown);
            show();
        });
    }

    void show() {
        List<String> unread = Notices.unread();
        if (!unread.equals(shown)) {
            shown = unread;
            text.setText(LegacyActionTools.escapeMnemonics(String.join("\n", unread)));
            ((GridData) row.getLayoutData()).exclude = unread.isEmpty();
            row.setVisible(!unread.isEmpty());
            row.getParent().layout(true, true);
        }
    }
}
