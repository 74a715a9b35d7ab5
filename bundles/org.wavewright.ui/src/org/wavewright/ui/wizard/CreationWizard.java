package org.wavewright.ui.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.wavewright.model.io.AtomicFiles;

/** Creates a resource in one workspace operation, shows it in the explorer, and opens it if it is a file. */
abstract class CreationWizard extends BasicNewResourceWizard {
    /** Work that runs off the UI thread. */
    interface Creation {
        IResource create() throws CoreException, IOException;
    }

    CreationWizard(String title) {
        setWindowTitle(title);
    }

    /** Reads the pages. */
    abstract Creation creation();

    @Override
    public boolean performFinish() {
        Creation creation = creation();
        var created = new AtomicReference<IResource>();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(@Nullable IProgressMonitor monitor) throws CoreException {
                    try {
                        created.set(creation.create());
                    } catch (IOException e) {
                        throw new CoreException(Status.error("A file cannot be read: " + AtomicFiles.describe(e), e));
                    }
                }
            });
            selectAndReveal(created.get());
            if (created.get() instanceof IFile file) {
                IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            }
            return true;
        } catch (InvocationTargetException e) {
            return refuse(e.getCause());
        } catch (PartInitException | InterruptedException e) {
            return refuse(e);
        }
    }

    private boolean refuse(Throwable cause) {
        MessageDialog.openError(getShell(), getWindowTitle(), cause.getMessage());
        return false;
    }
}
