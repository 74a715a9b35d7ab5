package org.wavewright.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Design;
import org.wavewright.model.support.FileReference;

/** Where files and folders have gone on disk, by renames and moves in the workspace. */
public final class Moves {
    public static final Moves NONE = new Moves(List.of());

    /** In order, the old and new places of each operation. */
    private final List<Map<Path, Path>> steps;

    private Moves(List<Map<Path, Path>> steps) {
        this.steps = steps;
    }

    /** Those of one change of the workspace. It must be called while that is being reported. */
    public static Moves in(IResourceDelta delta) {
        var places = new HashMap<Path, Path>();
        collect(delta, places);
        return places.isEmpty() ? NONE : new Moves(List.of(places));
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /**
     * Makes a design name the same files as before the moves. A name that led nowhere stays as it is.
     *
     * @param oldHome the design's file before the moves
     */
    public void follow(Design design, Path oldHome) {
        for (FileReference reference : FileReference.allIn(design)) {
            Path named = oldHome.resolveSibling(reference.name()).normalize();
            if (Files.exists(after(named))) {
                reference.pointAt(after(named), after(oldHome));
            }
        }
    }

    /** Where the file is that was here. */
    public Path after(Path old) {
        Path path = old;
        for (Map<Path, Path> step : steps) {
            path = mapped(path, step);
        }
        return path;
    }

    /** Where the file was that is here. */
    Path before(Path present) {
        Path path = present;
        for (int i = steps.size() - 1; i >= 0; i--) {
            var back = new HashMap<Path, Path>();
            steps.get(i).forEach((from, to) -> back.put(to, from));
            path = mapped(path, back);
        }
        return path;
    }

    /** These and then others. */
    public Moves then(Moves later) {
        var all = new ArrayList<>(steps);
        all.addAll(later.steps);
        return new Moves(all);
    }

    /** A file goes with the nearest folder around it that has moved. */
    private static Path mapped(Path path, Map<Path, Path> places) {
        for (Path part = path; part != null; part = part.getParent()) {
            if (places.containsKey(part)) {
                return places.getOrDefault(part, part).resolve(part.relativize(path));
            }
        }
        return path;
    }

    private static void collect(IResourceDelta delta, Map<Path, Path> places) {
        if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            IResource moved = delta.getResource().getWorkspace().getRoot().findMember(delta.getMovedToPath());
            // Moving a link moves nothing on disk.
            if (moved == null || moved.isLinked()) {
                return;
            }
            IPath from = oldLocation(delta.getResource(), moved);
            IPath to = moved.getLocation();
            if (from != null && to != null) {
                places.put(from.toPath(), to.toPath());
            }
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, places);
        }
    }

    /** A project that is gone has no location. Its folder is renamed with it only if it lies in the workspace's own. */
    private static @Nullable IPath oldLocation(IResource old, IResource moved) {
        IWorkspaceRoot root = old.getWorkspace().getRoot();
        return old instanceof IProject
                        && root.getLocation().append(moved.getName()).equals(moved.getLocation())
                ? root.getLocation().append(old.getName())
                : old.getLocation();
    }
}
