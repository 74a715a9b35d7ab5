package org.wavewright.ui.editor.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.FileEditorInput;
import org.wavewright.ui.workspace.Moves;

/** Follows an editor's file through the workspace. */
public final class WorkspaceFollower implements IResourceChangeListener {
    private final Display display = Display.getCurrent();
    private final FileLink link;
    private final Runnable onDeletion;
    private final AtomicReference<Moves> unfollowed = new AtomicReference<>(Moves.NONE);
    private boolean closed;

    /** @param onDeletion runs when the file is deleted, or its project closed, and there are no edits to lose */
    public WorkspaceFollower(FileLink link, Runnable onDeletion) {
        this.link = link;
        this.onDeletion = onDeletion;
    }

    public void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    public void close() {
        closed = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    /** The changes are noted here and applied in order on the UI thread, so that two quick moves are both followed. */
    @Override
    @NonNullByDefault({})
    public void resourceChanged(IResourceChangeEvent event) {
        var changes = new HashMap<IPath, Consumer<IFile>>();
        collect(event.getDelta(), changes);
        Moves moves = Moves.in(event.getDelta());
        if (!moves.isEmpty()) {
            unfollowed.accumulateAndGet(moves, Moves::then);
        }
        if ((!changes.isEmpty() || !moves.isEmpty()) && !display.isDisposed()) {
            display.asyncExec(() -> {
                Moves all = unfollowed.getAndSet(Moves.NONE);
                if (!closed && !all.isEmpty()) {
                    link.followReferences(all);
                }
                link.file().member().filter(file -> !closed).ifPresent(file -> changes.getOrDefault(
                                file.getFullPath(), untouched -> {})
                        .accept(file));
            });
        }
    }

    private void collect(IResourceDelta delta, Map<IPath, Consumer<IFile>> changes) {
        if (delta.getResource() instanceof IFile && delta.getFlags() != IResourceDelta.MARKERS) {
            IPath destination = delta.getMovedToPath();
            changes.put(delta.getFullPath(), file -> follow(file, destination));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, changes);
        }
    }

    private void follow(IFile file, @Nullable IPath destination) {
        IFile now = destination == null ? file : file.getWorkspace().getRoot().getFile(destination);
        if (destination == null && !now.exists() && !link.hasEdits()) {
            onDeletion.run();
            return;
        }
        var input = new FileEditorInput(now);
        link.moveTo(
                DesignFile.of(input).orElse(new DesignFile(input, link.file().path(), Optional.of(now))));
    }
}
