package org.wavewright.ui.results.internal.view;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.wavewright.model.Element;
import org.wavewright.ui.UiThread;
import org.wavewright.ui.UndoActions;
import org.wavewright.ui.results.internal.run.Session;

/** Ties the results of one editor to the workbench: to its selection, its Undo, and changes of files. */
@NonNullByDefault({})
final class ResultsPage extends Page {
    private final IWorkbenchPart editor;
    private final EditingDomain domain;
    private final Session session;
    private final Display display = Display.getCurrent();
    private final ISelectionListener selectionListener = (part, selection) -> reveal(selection);
    private final IResourceChangeListener fileListener = event -> UiThread.post(display, this::lookAgain);
    private final Listener windowListener = event -> lookAgain();
    private ResultsPanel panel;
    private EObject revealed;

    ResultsPage(IWorkbenchPart editor, EditingDomain domain) {
        this.editor = editor;
        this.domain = domain;
        session = new Session(domain, ResultsStartup.ensure());
    }

    ResultsPanel panel() {
        return panel;
    }

    @Override
    public void createControl(Composite parent) {
        panel = new ResultsPanel(parent, session, Contribution.all());
        getSite().getPage().addPostSelectionListener(selectionListener);
        getSite().getShell().addListener(SWT.Activate, windowListener);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(fileListener, IResourceChangeEvent.POST_CHANGE);
        if (editor.getSite().getSelectionProvider() != null) {
            reveal(editor.getSite().getSelectionProvider().getSelection());
        }
    }

    @Override
    public void setActionBars(IActionBars bars) {
        UndoActions.install(bars, domain, getControl());
    }

    @Override
    public Control getControl() {
        return panel.control();
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(fileListener);
        getSite().getPage().removePostSelectionListener(selectionListener);
        Shell window = getSite().getShell();
        if (window != null && !window.isDisposed()) {
            window.removeListener(SWT.Activate, windowListener);
        }
        super.dispose();
    }

    private void lookAgain() {
        if (!panel.control().isDisposed()) {
            session.update();
        }
    }

    /** The workbench repeats a selection whenever its part is activated, which must not undo a choice made here. */
    private void reveal(ISelection selection) {
        Object first = selection instanceof IStructuredSelection items ? items.getFirstElement() : null;
        // What Sirius selects adapts to an EObject too, but that is a view of its own.
        Element element = Adapters.adapt(first, Element.class);
        EObject object = element == null ? Adapters.adapt(first, EObject.class) : element;
        if (object != null && object != revealed) {
            revealed = object;
            session.reveal(object);
        }
    }
}
