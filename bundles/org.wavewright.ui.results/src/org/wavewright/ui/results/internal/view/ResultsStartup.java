package org.wavewright.ui.results.internal.view;

import java.util.Optional;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.wavewright.core.store.Store;
import org.wavewright.ui.results.internal.Notices;
import org.wavewright.ui.results.internal.kept.DesignStates;
import org.wavewright.ui.results.internal.kept.WorkspaceChanges;

/** Gives the IDE its store, and has kept traces follow their designs even while the Results view is closed. */
public final class ResultsStartup implements IStartup {
    private static Optional<DesignStates> states = Optional.empty();

    @Override
    public void earlyStartup() {
        ensure();
    }

    /** An editor that is restored may come before the early start. */
    static synchronized DesignStates ensure() {
        if (states.isEmpty()) {
            Store.use(new Store(Store.shared().folder(), Notices::give));
            IWorkspace workspace = ResourcesPlugin.getWorkspace();
            var read = new DesignStates(
                    Platform.getStateLocation(FrameworkUtil.getBundle(ResultsStartup.class))
                            .append("designs")
                            .toPath(),
                    workspace.getRoot().getLocation().toPath(),
                    Notices::give);
            WorkspaceChanges.follow(workspace, read, PlatformUI.getWorkbench().getDisplay());
            states = Optional.of(read);
        }
        return states.orElseThrow();
    }
}
