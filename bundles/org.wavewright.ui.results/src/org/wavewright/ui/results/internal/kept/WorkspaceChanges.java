package org.wavewright.ui.results.internal.kept;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.wavewright.ui.UiThread;
import org.wavewright.ui.workspace.Moves;

/** Tells the {@link DesignStates} of files that are moved, deleted and written in the workspace. */
public final class WorkspaceChanges {
    private final DesignStates states;
    private final Display display;

    /** A project that is gone no longer knows where it was. */
    private final Map<IResource, IPath> deletedProjects = new ConcurrentHashMap<>();

    private WorkspaceChanges(DesignStates states, Display display) {
        this.states = states;
        this.display = display;
    }

    public static void follow(IWorkspace workspace, DesignStates states, Display display) {
        var changes = new WorkspaceChanges(states, display);
        workspace.addResourceChangeListener(
                event -> changes.note(event.getResource()), IResourceChangeEvent.PRE_DELETE);
        workspace.addResourceChangeListener(event -> changes.pass(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    }

    private void note(IResource project) {
        Optional.ofNullable(project.getLocation()).ifPresent(place -> deletedProjects.put(project, place));
    }

    private void pass(IResourceDelta delta) {
        Moves moves = Moves.in(delta);
        var removed = new ArrayList<Path>();
        var written = new ArrayList<Path>();
        collect(delta, removed, written);
        if (!moves.isEmpty() || !removed.isEmpty() || !written.isEmpty()) {
            UiThread.post(display, () -> states.follow(moves::after, removed, written));
        }
    }

    private void collect(IResourceDelta delta, List<Path> removed, List<Path> written) {
        IResource resource = delta.getResource();
        if (delta.getKind() == IResourceDelta.REMOVED) {
            // A project may leave the workspace and stay on the disk.
            Optional.ofNullable(deletedProjects.remove(resource))
                    .or(() -> Optional.ofNullable(resource.getLocation()))
                    .map(IPath::toPath)
                    .filter(place -> (delta.getFlags() & IResourceDelta.MOVED_TO) == 0 && Files.notExists(place))
                    .ifPresent(removed::add);
            return;
        } else if (resource.getType() == IResource.FILE && delta.getFlags() != IResourceDelta.MARKERS) {
            Optional.ofNullable(resource.getLocation()).map(IPath::toPath).ifPresent(written::add);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, removed, written);
        }
    }
}
