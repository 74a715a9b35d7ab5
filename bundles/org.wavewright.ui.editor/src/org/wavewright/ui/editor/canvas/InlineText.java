package org.wavewright.ui.editor.canvas;

import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.wavewright.scene.Rect;
import org.wavewright.ui.TypedText;

/** A text field laid over a canvas. Enter or leaving it commits, Escape cancels, and a refused text stays to be mended. */
public final class InlineText {
    private static final int LEAST_WIDTH = 130;

    private final Text field;
    private final Predicate<String> commit;
    private boolean closing;

    private InlineText(Text field, Predicate<String> commit) {
        this.field = field;
        this.commit = commit;
    }

    /**
     * @param over pixels of the canvas
     * @param commit returns whether it has accepted a text
     */
    public static void open(Composite canvas, Rect over, String text, Predicate<String> commit) {
        var field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
        field.setText(text);
        var size = field.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        int width = Math.max(Math.max(LEAST_WIDTH, size.x + 20), (int) over.width());
        field.setBounds(
                (int) Math.max(0, Math.min(canvas.getSize().x - width, over.centreX() - width / 2.0)),
                (int) Math.max(0, Math.min(canvas.getSize().y - size.y, over.centreY() - size.y / 2.0)),
                width,
                size.y);
        field.setFocus();
        field.selectAll();
        new InlineText(field, commit).listen();
    }

    private void listen() {
        field.addListener(SWT.DefaultSelection, event -> {
            if (commit.test(field.getText())) {
                close(true);
            }
        });
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close(true);
            }
        });
        field.addListener(SWT.FocusOut, event -> leave(false));
        TypedText.guard(field, () -> leave(true));
    }

    private void leave(boolean refocus) {
        if (!closing) {
            commit.test(field.getText());
            close(refocus);
        }
    }

    private void close(boolean refocus) {
        closing = true;
        if (!field.isDisposed()) {
            if (refocus) {
                field.getParent().forceFocus();
            }
            field.getDisplay().asyncExec(field::dispose);
        }
    }
}
