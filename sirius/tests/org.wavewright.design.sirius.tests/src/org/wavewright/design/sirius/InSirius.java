package org.wavewright.design.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wavewright.core.run.Designs;
import org.wavewright.design.view.Views;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.Labels;

/** A project with a design that is open in Sirius. A test fails if anything is logged, such as a faulty expression. */
abstract class InSirius {
    private static final long PATIENCE_SECONDS = 30;
    private static int projects;

    final Dialogs dialogs = new Dialogs();
    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.getMessage() + ": " + status.getException());
        }
    };
    IProject project;
    IFile file;

    @BeforeEach
    void createProject() throws CoreException {
        settle();
        Display.getCurrent().addFilter(SWT.Show, dialogs);
        Platform.addLogListener(log);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("project " + ++projects);
        project.create(null);
        project.open(null);
    }

    @AfterEach
    void closeAll() throws CoreException {
        try {
            settle();
            close();
            for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                each.delete(true, null);
            }
        } finally {
            Platform.removeLogListener(log);
            Display.getCurrent().removeFilter(SWT.Show, dialogs);
        }
        assertEquals(List.of(), logged);
        assertEquals(List.of(), dialogs.refusals);
    }

    void openSample() throws CoreException, IOException {
        try (InputStream sample = InSirius.class.getResourceAsStream("sample.wws")) {
            open("sample.wws", sample.readAllBytes());
        }
    }

    void open(String name, byte[] content) throws CoreException {
        file = project.getFile(name);
        file.create(content, IResource.NONE, null);
        reopen();
    }

    void close() {
        List.copyOf(SessionManager.INSTANCE.getSessions()).forEach(Diagrams::close);
        page.closeAllEditors(false);
        settle();
    }

    void reopen() throws CoreException {
        close();
        Diagrams.open(file);
        settle();
    }

    /** Opens the schematic or stack of a structure with a double click on the design diagram. */
    void enter(String structure) throws CoreException {
        Diagrams.open(file);
        settle();
        hands().doubleClick(view("Structure", structure));
        await(() -> structure.equals(((Element) diagram().getTarget()).getName()), "the diagram of " + structure);
        settle();
    }

    void save() {
        editor().doSave(new NullProgressMonitor());
        settle();
    }

    void undo() throws ExecutionException {
        OperationHistoryFactory.getOperationHistory().undo(editor().getAdapter(IUndoContext.class), null, null);
        settle();
    }

    void redo() throws ExecutionException {
        OperationHistoryFactory.getOperationHistory().redo(editor().getAdapter(IUndoContext.class), null, null);
        settle();
    }

    DDiagramEditor editor() {
        return (DDiagramEditor) page.getActiveEditor();
    }

    Hands hands() {
        return new Hands(editor());
    }

    Session session() {
        return editor().getSession();
    }

    DSemanticDiagram diagram() {
        return (DSemanticDiagram) editor().getRepresentation();
    }

    Design design() {
        return Edits.designOf(diagram().getTarget());
    }

    String text() {
        return DesignFiles.text(design());
    }

    /** The design as the command line reads it. */
    Design saved() {
        return Designs.open(file.getLocation().toPath());
    }

    List<DDiagramElement> views(String mapping) {
        return diagram().getDiagramElements().stream()
                .filter(view -> Views.kind(view).equals(mapping))
                .toList();
    }

    DDiagramElement view(String mapping, String name) {
        return views(mapping).stream()
                .filter(view -> view.getTarget() instanceof Element element && name.equals(element.getName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + mapping + " shows " + name));
    }

    DEdge edge(DDiagramElement one, DDiagramElement other) {
        return diagram().getEdges().stream()
                .filter(edge ->
                        Set.of(edge.getSourceNode(), edge.getTargetNode()).equals(Set.of(one, other)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no such edge"));
    }

    /** What the active diagram shows, in words. */
    List<String> contents() {
        return diagram().getDiagramElements().stream()
                .map(view -> Views.kind(view) + " " + Labels.of(view.getTarget()) + " " + view.getName())
                .sorted()
                .toList();
    }

    static void settle() {
        for (int round = 0; round < 3; round++) {
            while (Display.getCurrent().readAndDispatch()) {
                continue;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(15));
        }
    }

    static void await(BooleanSupplier condition, String what) {
        await(condition, what, () -> {});
    }

    static void await(BooleanSupplier condition, String what, Runnable giveUp) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                giveUp.run();
                throw new AssertionError("waited in vain for " + what);
            }
            settle();
        }
    }
}
