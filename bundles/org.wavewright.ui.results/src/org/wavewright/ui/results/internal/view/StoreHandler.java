package org.wavewright.ui.results.internal.view;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.wavewright.core.store.Store;
import org.wavewright.core.store.StoreFolder;
import org.wavewright.model.io.AtomicFiles;

/** The command Stored Results, which shows the store's size and offers to clear it. */
@NonNullByDefault({})
public final class StoreHandler extends AbstractHandler {
    private static final String TITLE = "Stored Results";
    private static final int CLEAR = 1;

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        try {
            while (ask(shell, describe(Store.shared().folder())) == CLEAR) {
                Store.shared().clear();
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    shell,
                    TITLE,
                    LegacyActionTools.escapeMnemonics(
                            "The store cannot be read or cleared: " + AtomicFiles.describe(e) + "."));
        }
        return null;
    }

    private static int ask(Shell shell, String state) {
        String message =
                state + "\n\nWhat you clear is computed again when it is needed. Kept traces are not affected.";
        return MessageDialog.open(
                MessageDialog.INFORMATION,
                shell,
                TITLE,
                LegacyActionTools.escapeMnemonics(message),
                SWT.NONE,
                "Close",
                "C&lear Store");
    }

    private static String describe(Optional<StoreFolder> folder) throws IOException {
        return folder.isPresent()
                ? folder.get().summary() + ", in\n" + folder.get().path()
                : "The IDE was started with --no-store, so results are held only in memory.";
    }
}
