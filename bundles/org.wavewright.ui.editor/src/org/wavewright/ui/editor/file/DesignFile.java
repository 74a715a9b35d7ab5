package org.wavewright.ui.editor.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.WorkspaceFiles;
import org.wavewright.model.support.FilePaths;

/**
 * A local file, inside the workspace or not.
 *
 * @param member the workspace's handle for it, if it has one
 */
public record DesignFile(IEditorInput input, Path path, Optional<IFile> member) {
    /** One more than a design may have, so that the reader refuses a larger file and memory does not run out. */
    private static final int MOST_BYTES = (64 << 20) + 1;

    /** The file behind an editor's input; nothing if that is no local file. */
    public static Optional<DesignFile> of(IEditorInput input) {
        return Optional.ofNullable(input instanceof IURIEditorInput located ? located.getURI() : null)
                .filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme()))
                .map(uri -> new DesignFile(input, Path.of(uri), Optional.ofNullable(ResourceUtil.getFile(input))));
    }

    /** The file at a path, as a member of the workspace if it lies in an open project. */
    public static DesignFile at(Path path) {
        IEditorInput input = Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(file -> file.getProject().isOpen())
                .findFirst()
                .map(file -> (IEditorInput) new FileEditorInput(file))
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
        return of(input).orElseThrow();
    }

    /** The address for an EMF resource. */
    public URI uri() {
        return member.map(
                        file -> URI.createPlatformResourceURI(file.getFullPath().toString(), true))
                .orElseGet(() -> URI.createFileURI(path.toString()));
    }

    byte[] read() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(MOST_BYTES);
        }
    }

    void write(byte[] bytes) throws IOException {
        if (member.isPresent() && member.get().getProject().isOpen()) {
            WorkspaceFiles.write(member.get(), bytes);
        } else {
            Files.createDirectories(FilePaths.real(FilePaths.folderOf(path)));
            AtomicFiles.write(path, bytes);
        }
    }

    /** In a job, since it must wait for any running build. */
    void refresh() {
        member.filter(file -> file.getProject().isOpen()).ifPresent(file -> {
            Job job = Job.createSystem("Refreshing " + file.getName(), (ICoreRunnable)
                    monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor));
            job.schedule();
        });
    }

    /** A cheap sign of a change on disk. */
    String stamp() {
        return path.toFile().lastModified() + " " + path.toFile().length();
    }
}
