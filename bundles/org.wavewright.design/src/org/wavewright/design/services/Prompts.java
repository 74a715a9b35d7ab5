package org.wavewright.design.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.wavewright.editing.Edit;
import org.wavewright.model.problem.DesignException;

/** What a tool has to ask or tell the user. */
final class Prompts {
    /** Sirius takes back the whole of a tool's work if a service is cancelled with this message. */
    private static final String ROLL_BACK = "-RT-";

    private Prompts() {}

    /**
     * Makes the edit that a tool gives. If the tool or the edit refuses, a dialog says why.
     *
     * @throws OperationCanceledException if there is no edit or it is refused; the design is then as it was
     */
    static void perform(Supplier<Optional<Edit>> tool) {
        try {
            tool.get()
                    .orElseThrow(() -> new OperationCanceledException(ROLL_BACK))
                    .execute();
        } catch (DesignException refusal) {
            String reason = refusal.problems().get(0).message();
            // Not before Sirius has ended its transaction
            Display.getDefault().asyncExec(() -> MessageDialog.openError(shell(), "Not Changed", reason));
            throw new OperationCanceledException(ROLL_BACK);
        }
    }

    /** Makes an edit, as {@link #perform(Supplier)} does. */
    static void perform(Edit edit) {
        perform(() -> Optional.of(edit));
    }

    /** One of some options, asked for only if there are several; nothing if there is none or the user cancels. */
    static <T> Optional<T> choose(String title, List<T> options, Function<T, String> label) {
        if (options.size() < 2) {
            return options.stream().findFirst();
        }
        Object[] indices = IntStream.range(0, options.size()).boxed().toArray();
        var dialog = new ElementListSelectionDialog(
                shell(), LabelProvider.createTextProvider(index -> label.apply(options.get((Integer) index))));
        dialog.setTitle(title);
        dialog.setMessage("Choose one, or type to filter:");
        dialog.setHelpAvailable(false);
        dialog.setElements(indices);
        return dialog.open() == Window.OK
                ? Optional.of(options.get((Integer) dialog.getFirstResult()))
                : Optional.empty();
    }

    static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
