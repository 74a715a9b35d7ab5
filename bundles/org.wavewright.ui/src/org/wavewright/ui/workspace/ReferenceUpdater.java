package org.wavewright.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.io.WorkspaceFiles;
import org.wavewright.model.support.FilePaths;

/**
 * After a rename or move in the workspace, rewrites the designs that would no longer find their files. It listens to the
 * workspace, not to the refactorings, so that an undo and a move by another bundle are followed too.
 */
public final class ReferenceUpdater extends WorkspaceJob {
    private static final String TITLE = "Updating the names of files in designs";

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final AtomicReference<Moves> pending = new AtomicReference<>(Moves.NONE);

    private ReferenceUpdater() {
        super(TITLE);
        setRule(workspace.getRoot());
        setPriority(SHORT);
    }

    /** Follows the workspace from now on. */
    public static void start() {
        var updater = new ReferenceUpdater();
        updater.workspace.addResourceChangeListener(
                event -> {
                    Moves moves = Moves.in(event.getDelta());
                    if (!moves.isEmpty()) {
                        updater.pending.accumulateAndGet(moves, Moves::then);
                        updater.schedule();
                    }
                },
                IResourceChangeEvent.POST_CHANGE);
    }

    /** It cannot be cancelled: the moves could not be found again. */
    @Override
    public IStatus runInWorkspace(@Nullable IProgressMonitor monitor) throws CoreException {
        Moves moves = pending.getAndSet(Moves.NONE);
        var designs = new ArrayList<IFile>();
        workspace.getRoot().accept(resource -> {
            if (resource instanceof IFile file
                    && DesignFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())
                    && file.getLocation() != null) {
                designs.add(file);
            }
            return !moves.isEmpty();
        });
        var status = new MultiStatus(ReferenceUpdater.class, 0, "Some designs still name files by their old places.");
        var seen = new HashSet<Path>();
        for (IFile design : designs) {
            Path path = design.getLocation().toPath();
            try {
                // Nested projects show one file twice.
                if (seen.add(FilePaths.real(path)) && Files.isReadable(path)) {
                    byte[] old = Files.readAllBytes(path);
                    byte[] updated = DesignFiles.edited(old, read -> moves.follow(read, moves.before(path)));
                    if (!Arrays.equals(old, updated)) {
                        WorkspaceFiles.write(design, updated);
                    }
                }
            } catch (IOException e) {
                status.add(Status.error(path + " cannot be updated: " + AtomicFiles.reason(e) + "."));
            }
        }
        return status;
    }
}
