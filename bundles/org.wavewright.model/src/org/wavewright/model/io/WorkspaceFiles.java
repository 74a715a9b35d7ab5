package org.wavewright.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.wavewright.model.support.FilePaths;

/**
 * Writes a file of the Eclipse workspace atomically, which the workspace's own methods do not, and keeps its old content in
 * the local history. The command line has no workspace, and never loads this class.
 */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Listeners hear of one change: Sirius takes a second for somebody else's. */
    public static void write(IFile file, byte[] bytes) throws IOException {
        IPath location = file.getLocation();
        if (location == null) {
            throw new IOException(file.getFullPath() + " is not a local file of a project");
        }
        IWorkspace workspace = file.getWorkspace();
        ICoreRunnable replace = monitor -> {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (file.exists() && Files.isWritable(location.toPath())) {
                // The only way into the history is a write, and this one adds nothing.
                file.appendContents(InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
            }
            try {
                Path path = location.toPath();
                Files.createDirectories(FilePaths.real(FilePaths.folderOf(path)));
                AtomicFiles.write(path, bytes);
            } catch (IOException e) {
                throw new CoreException(Status.error(AtomicFiles.describe(e), e));
            }
            file.refreshLocal(IResource.DEPTH_ZERO, null);
        };
        try {
            workspace.run(replace, firstExisting(file), IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    /** @param address of the form platform:/resource/PROJECT/FILE */
    static void write(URI address, byte[] bytes) throws IOException {
        write(ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(address.toPlatformString(true))), bytes);
    }

    /** The folder to lock, which must hold any that is yet to be made. */
    private static IResource firstExisting(IResource resource) {
        IResource parent = resource.getParent();
        return parent.exists() ? parent : firstExisting(parent);
    }
}
