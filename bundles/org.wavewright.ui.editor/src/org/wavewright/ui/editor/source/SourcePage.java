package org.wavewright.ui.editor.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.TextEdit;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.SourceLines;
import org.wavewright.scene.Theme;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.EditorPage;

/** The text of the design. What is typed goes into the design after a short pause, as one undo step. */
public final class SourcePage extends EditorPage {
    private static final int PAUSE_MILLISECONDS = 500;

    private final IDocument document = new Document();
    private final SourceViewer viewer;
    private final StyledText text;
    private final LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    private final Runnable afterPause = () -> open().finishTyping();
    /** The design's text when the document was last in step with it. The two may differ in a stale layout line. */
    private String known = "";

    private boolean syncing;

    public SourcePage(Composite parent, EditorContext context) {
        super(parent, context);
        var ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(body, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setDocument(document);
        text = viewer.getTextWidget();
        text.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(6);
        numbers.setFont(JFaceResources.getTextFont());
        numbers.setForeground(Pen.colour(0x8C8F94));
        text.addLineStyleListener(new XmlColours(text));
        text.addLineBackgroundListener(event -> {
            if (!faultsOn(text.getLineAtOffset(event.lineOffset)).isEmpty()) {
                event.lineBackground = Pen.colour(Pen.themeOf(text) == Theme.DARK ? 0x5A2427 : 0xFFE0E0);
            }
        });
        text.addListener(
                SWT.MouseMove,
                event ->
                        text.setToolTipText(faultsOn(text.getLineIndex(event.y)).replace("&", "&&")));
        text.addListener(SWT.Paint, event -> matchRuler());
        text.addListener(SWT.FocusOut, event -> afterPause.run());
        text.addListener(SWT.Dispose, event -> event.display.timerExec(-1, afterPause));
        viewer.addTextListener(event -> {
            if (!syncing && event.getDocumentEvent() != null) {
                open().startTyping(this::commit);
                text.getDisplay().timerExec(PAUSE_MILLISECONDS, afterPause);
            }
        });
        context.addMenu(text, menu -> {});
        addTool("Next Fault", "Go to the next line with a fault", this::showNextFault);
    }

    public SourceViewer viewer() {
        return viewer;
    }

    /** Puts the caret on a line, counted from 1. */
    public void showLine(int line) {
        int offset = text.getOffsetAtLine(Math.max(0, Math.min(text.getLineCount(), line) - 1));
        viewer.setSelectedRange(offset, 0);
        // The page may not have its size yet.
        text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()) {
                viewer.revealRange(text.getCaretOffset(), 0);
            }
        });
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    /** The lines that an object was read from are stale after an edit, so the text is read again. */
    @Override
    public void reveal(EObject object) {
        var copy = new DesignResource(open().resource().getURI());
        try {
            copy.loadText(document.get());
        } catch (DesignException unreadable) {
            return;
        }
        Optional.ofNullable(copy.getEObject(open().resource().getURIFragment(object)))
                .ifPresent(found -> showLine(SourceLines.of(found, null)));
    }

    @Override
    protected void refresh() {
        String present = open().resource().text();
        if (!present.equals(known) && !open().isTyping()) {
            known = present;
            replaceWith(present);
        }
        text.setToolTipText(null);
        text.redraw();
    }

    @Override
    protected String advice() {
        return "The design follows what you type.";
    }

    @Override
    protected String complaint() {
        List<Problem> all = open().faults().all();
        return all.stream()
                .findFirst()
                .map(first -> (first.line() > 0 ? "Line " + first.line() + ": " : "")
                        + first.message()
                        + (all.size() > 1 ? " (and " + (all.size() - 1) + " more)" : ""))
                .orElse("");
    }

    private void commit() {
        if (!document.get().equals(open().resource().text())) {
            open().stack().execute(new TextEdit(open().resource(), document.get()));
        }
        known = open().resource().text();
    }

    /** Only whole lines that differ are replaced, which keeps the caret and the scroll position. */
    private void replaceWith(String wanted) {
        String old = document.get();
        int differing = Arrays.mismatch(old.toCharArray(), wanted.toCharArray());
        int start = differing <= 0 ? 0 : old.lastIndexOf('\n', differing - 1) + 1;
        int tail = 0;
        while (tail < Math.min(old.length(), wanted.length()) - start
                && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
            tail++;
        }
        while (tail > 0 && old.charAt(old.length() - tail) == '\n') {
            tail--;
        }
        syncing = true;
        text.replaceTextRange(start, old.length() - start - tail, wanted.substring(start, wanted.length() - tail));
        syncing = false;
    }

    private void showNextFault() {
        int caretLine = text.getLineAtOffset(text.getCaretOffset()) + 1;
        open().faults().all().stream()
                .min(Comparator.comparing((Problem fault) -> fault.line() <= caretLine)
                        .thenComparingInt(Problem::line))
                .ifPresent(fault -> {
                    showLine(fault.line());
                    open().refuse("Line " + fault.line() + ": " + fault.message());
                });
        setFocus();
    }

    private String faultsOn(int lineIndex) {
        return open().faults().all().stream()
                .filter(problem -> problem.line() == lineIndex + 1)
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
    }

    private void matchRuler() {
        if (!numbers.getControl().getBackground().equals(text.getBackground())) {
            numbers.setBackground(text.getBackground());
        }
    }
}
