package org.wavewright.ui.properties;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.wavewright.editing.Edit;
import org.wavewright.ui.UndoActions;

/** Shows and edits the selected object of a design. It knows no type of structure: all comes from the metamodel. */
@NonNullByDefault({})
public final class DesignPropertiesPage extends Page implements IPropertySheetPage {
    private final EditingDomain domain;
    private final Consumer<Edit> performer;
    private ScrolledComposite scroller;
    private PropertyForm form;

    public DesignPropertiesPage(EditingDomain domain) {
        this(domain, edit -> edit.runIn(domain));
    }

    /** For a domain that must wrap each edit, as in a transaction. */
    public DesignPropertiesPage(EditingDomain domain, Consumer<Edit> performer) {
        this.domain = domain;
        this.performer = performer;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        form = new PropertyForm(scroller, performer);
    }

    @Override
    public void setActionBars(IActionBars bars) {
        UndoActions.install(bars, domain, getControl());
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        Object first = selection instanceof IStructuredSelection items ? items.getFirstElement() : null;
        form.show(Optional.ofNullable(Adapters.adapt(first, EObject.class)));
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }
}
