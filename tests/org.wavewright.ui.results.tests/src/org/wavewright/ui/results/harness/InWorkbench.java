package org.wavewright.ui.results.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wavewright.core.result.Result;
import org.wavewright.core.store.Store;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage;
import org.wavewright.testing.Checkout;
import org.wavewright.ui.results.internal.Notices;
import org.wavewright.ui.results.internal.run.Phase;
import org.wavewright.ui.results.internal.run.Runner;
import org.wavewright.ui.results.internal.run.Session;
import org.wavewright.ui.results.internal.view.ResultsPanel;
import org.wavewright.ui.results.internal.view.ResultsView;

/** A test in the real workbench. It fails if an error is logged, or if an SWT resource of ours is lost undisposed. */
public abstract class InWorkbench {
    protected final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    protected final IWorkspaceRoot workspace = ResourcesPlugin.getWorkspace().getRoot();

    /** A test that expects an error removes it from here. */
    protected final List<String> errors = new CopyOnWriteArrayList<>();

    private final ILogListener logListener = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status.getMessage() + ": " + status.getException());
        }
    };

    @BeforeEach
    void watch() {
        page.getWorkbenchWindow().getShell().setSize(1500, 950);
        Widgets.settle();
        page.closeAllEditors(false);
        Store.use(new Store(Optional.empty(), Notices::give));
        Platform.addLogListener(logListener);
        Resource.setNonDisposeHandler(leak -> Stream.of(leak.getStackTrace())
                .map(StackTraceElement::toString)
                .filter(frame -> !frame.contains("org.eclipse.swt."))
                .findFirst()
                .filter(creator -> creator.contains("org.wavewright."))
                .ifPresent(creator -> errors.add("leaked by " + creator)));
    }

    @AfterEach
    void cleanUp() throws CoreException {
        page.closeAllEditors(false);
        Widgets.settle();
        workspace.delete(true, true, null);
        System.gc();
        Widgets.settle();
        Platform.removeLogListener(logListener);
        assertEquals(List.of(), errors);
    }

    protected static String example(String name) throws IOException {
        return Files.readString(Checkout.example(name));
    }

    /** Creates or replaces a file in a project of our nature. */
    protected IFile write(String name, String text) throws CoreException {
        IProject project = workspace.getProject("Test");
        if (!project.exists()) {
            project.create(null);
            project.open(null);
            IProjectDescription description = project.getDescription();
            description.setNatureIds(new String[] {"org.wavewright.ui.nature"});
            project.setDescription(description, null);
        }
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    protected IEditorPart open(String name, String text) throws CoreException {
        return IDE.openEditor(page, write(name, text));
    }

    protected ResultsPanel results() {
        Widgets.settle();
        return ((ResultsView) page.findView(ResultsView.ID)).panel().orElseThrow();
    }

    /** Waits until the chosen analysis is solved for the design as it is. */
    protected Result solved() {
        Session session = results().session();
        Widgets.await("a result", () -> session.chosen()
                .filter(runner -> !runner.isRunning() && (runner.isUpToDate() || runner.phase() == Phase.FAILED))
                .isPresent());
        Runner runner = session.chosen().orElseThrow();
        assertEquals("", runner.phase() == Phase.FAILED ? runner.failure() : "");
        return runner.solution().orElseThrow().outcome().result();
    }

    protected EditingDomain domain() {
        return Adapters.adapt(page.getActiveEditor(), IEditingDomainProvider.class)
                .getEditingDomain();
    }

    protected Design design() {
        return (Design)
                domain().getResourceSet().getResources().get(0).getContents().get(0);
    }

    protected Parameter parameter(String name) {
        return design().getParameters().stream()
                .filter(parameter -> parameter.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    protected void set(String parameter, String value) {
        Edits.set(parameter(parameter), WavePackage.Literals.PARAMETER__VALUE, value)
                .runIn(domain());
    }

    protected void select(EObject object) {
        page.getActiveEditor().getSite().getSelectionProvider().setSelection(new StructuredSelection(object));
        Widgets.settle();
    }
}
