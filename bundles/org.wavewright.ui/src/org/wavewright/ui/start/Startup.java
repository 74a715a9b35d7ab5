package org.wavewright.ui.start;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.wavewright.ui.LocalFiles;
import org.wavewright.ui.UiThread;
import org.wavewright.ui.workspace.ReferenceUpdater;

/** Starts following moves in the workspace. Opens the file named on the command line, or else the Welcome page if the workspace is empty. */
public final class Startup implements IStartup {
    private static final String FILE_PROPERTY = "wavewright.open";
    private static final String STARTED_BEFORE = "startedBefore";
    private static final int WINDOW_WIDTH = 1600;
    private static final int WINDOW_HEIGHT = 1000;

    @Override
    public void earlyStartup() {
        ReferenceUpdater.start();
        IWorkbench workbench = PlatformUI.getWorkbench();
        UiThread.post(
                workbench.getDisplay(),
                () -> Stream.of(workbench.getWorkbenchWindows()).findFirst().ifPresent(window -> {
                    // There is no help system behind that button.
                    TrayDialog.setDialogHelpAvailable(false);
                    enlargeOnce(window.getShell());
                    greet(
                            window.getActivePage(),
                            Optional.ofNullable(System.getProperty(FILE_PROPERTY))
                                    .map(Path::of));
                }));
    }

    private static void greet(IWorkbenchPage page, Optional<Path> file) {
        if (file.isPresent()) {
            LocalFiles.open(page, file.get());
        } else if (page.getActiveEditor() != null) {
            // Outline and Properties stay empty until the restored editor has been active.
            page.activate(page.getActiveEditor());
        } else if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
            WelcomePage.open(page);
        }
    }

    /** The platform's first window is too small for a drawing beside a plot. Later starts keep the user's size. */
    private static void enlargeOnce(Shell window) {
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Startup.class))
                .getDialogSettings();
        if (!settings.getBoolean(STARTED_BEFORE)) {
            settings.put(STARTED_BEFORE, true);
            Rectangle screen = window.getMonitor().getClientArea();
            if (screen.width > WINDOW_WIDTH && screen.height > WINDOW_HEIGHT) {
                window.setBounds(
                        screen.x + (screen.width - WINDOW_WIDTH) / 2,
                        screen.y + (screen.height - WINDOW_HEIGHT) / 2,
                        WINDOW_WIDTH,
                        WINDOW_HEIGHT);
            } else {
                window.setMaximized(true);
            }
        }
    }
}
