package org.wavewright.ui.editor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.wavewright.model.Structure;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.ui.DesignLabelProvider;
import org.wavewright.ui.editor.board.StackupPage;
import org.wavewright.ui.editor.file.DesignFile;
import org.wavewright.ui.editor.file.DiskNotice;
import org.wavewright.ui.editor.file.FileLink;
import org.wavewright.ui.editor.file.SaveDialogs;
import org.wavewright.ui.editor.file.WorkspaceFollower;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.EditorPage;
import org.wavewright.ui.editor.page.StructurePage;
import org.wavewright.ui.editor.state.OpenDesign;
import org.wavewright.ui.properties.DesignPropertiesPage;

/** The built-in editor: several pages over one design, one undo stack and one selection. */
@NonNullByDefault({})
public final class DesignEditor extends MultiPageEditorPart
        implements EditorContext, IEditingDomainProvider, IGotoMarker, ISetSelectionTarget {
    public static final String ID = "org.wavewright.ui.editor.design";

    private final Listener focusListener = event -> this.actions.update();
    private final IAction revert =
            new Choice("Revert", () -> SaveDialogs.revert(getSite().getShell(), this.link));
    private OpenDesign open;
    private FileLink link;
    private WorkspaceFollower follower;
    private EditActions actions;
    private ILabelProvider labels;
    private DiskNotice notice;
    private Pages pages;
    private FindReplaceAction find;
    private boolean dirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        DesignFile file = DesignFile.of(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a local file."));
        open = new OpenDesign(file.uri());
        try {
            link = new FileLink(file, open, this::showFileState);
        } catch (IOException e) {
            throw new PartInitException(file.path() + " cannot be read: " + AtomicFiles.reason(e) + ".");
        }
        labels = new DesignLabelProvider();
        actions = new EditActions(open, this::activePage);
        follower = new WorkspaceFollower(link, () -> site.getPage().closeEditor(this, false));
        follower.start();
        showFileState();
        open.stateChanged().listen(this::showFileState);
        site.setSelectionProvider(open.selection());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        var frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        notice = new DiskNotice(frame, link);
        var container = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
        return container;
    }

    @Override
    protected void createPages() {

        find = new FindReplaceAction(ResourceBundle.getBundle("org.wavewright.ui.editor.find"), "", this);
        pages = new Pages(getContainer(), this);
        pages.addTabs();
        show(pages.first());
        open.faults().all().stream().limit(1).forEach(fault -> pages.source().showLine(fault.line()));
        open.changed().listen(pages::followDesign);
        getContainer().getDisplay().addFilter(SWT.FocusIn, focusListener);
    }

    @Override
    protected void pageChange(int index) {
        open.finishTyping();
        open.refuse("");
        pages.all().forEach(page -> page.setShown(page == activePage()));
        super.pageChange(index);
        find.update();
        actions.update();
    }

    public Pages pages() {
        return pages;
    }

    public EditorPage activePage() {
        return pages.all().get(Math.max(0, getActivePage()));
    }

    public void show(EditorPage page) {
        if (getActivePage() != pages.all().indexOf(page)) {
            setActivePage(pages.all().indexOf(page));
        }
    }

    public FileLink link() {
        return link;
    }

    @Override
    public @NonNull OpenDesign open() {
        return open;
    }

    @Override
    public @NonNull ILabelProvider labels() {
        return labels;
    }

    @Override
    public void addMenu(@NonNull Control control, @NonNull Consumer<@NonNull IMenuManager> own) {
        Menus.attach(control, this, actions, own);
    }

    @Override
    public @NonNull Optional<@NonNull Structure> shownStructure() {
        return activePage() instanceof StructurePage page ? page.structure() : Optional.empty();
    }

    @Override
    public boolean showsStackup() {
        return activePage() instanceof StackupPage;
    }

    @Override
    public void openDetails(@NonNull EObject object) {
        open.selection().select(List.of(object));
        if (object instanceof Structure structure) {
            show(pages.of(structure));
            return;
        } else if (object instanceof Stackup
                && pages.stackups().filter(page -> page != activePage()).isPresent()) {
            show(pages.stackups().orElseThrow());
            return;
        }
        try {
            getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException e) {
            open.refuse(e.getMessage());
        }
    }

    @Override
    public EditingDomain getEditingDomain() {
        return open.domain();
    }

    @Override
    public void selectReveal(ISelection selection) {
        open.selection().setSelection(selection);
        for (EObject object : open.selection().objects().stream().limit(1).toList()) {
            show(pages.showing(object, activePage()));
            activePage().reveal(object);
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        String address = marker.getAttribute(EValidator.URI_ATTRIBUTE, "");
        Optional<EObject> element = open.find(address.substring(address.indexOf('#') + 1));
        element.ifPresent(found -> selectReveal(new StructuredSelection(found)));
        if (element.isEmpty()) {
            show(pages.source());
            pages.source().showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (link == null) {
            return super.getAdapter(type);
        } else if (type == IContentOutlinePage.class) {
            return type.cast(new DesignOutline(this, object -> activePage().reveal(object)));
        } else if (type == IPropertySheetPage.class) {
            return type.cast(new DesignPropertiesPage(open.domain()));
        } else if (type == IFindReplaceTarget.class && pages != null && activePage() == pages.source()) {
            return type.cast(pages.source().viewer().getFindReplaceTarget());
        }
        return type.isInstance(this) ? type.cast(this) : super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return link != null && link.isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {

        if (!SaveDialogs.save(getSite().getShell(), link)) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        SaveDialogs.saveAs(getSite().getShell(), link);
    }

    @Override
    public void setFocus() {
        activePage().setFocus();
    }

    @Override
    public void dispose() {
        if (link != null) {
            Display.getCurrent().removeFilter(SWT.FocusIn, focusListener);
            follower.close();
            link.close();
            open.close();
            labels.dispose();
        }
        super.dispose();
    }

    void addTab(int index, String title, EditorPage page) {
        addPage(index, page.control());
        setPageText(index, title);
    }

    void installActions() {
        IActionBars bars = getEditorSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), find);
        bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), revert);
        actions.install(bars);
    }

    private void showFileState() {
        if (!link.file().input().equals(getEditorInput())) {
            setInputWithNotify(link.file().input());
            setPartName(getEditorInput().getName());
        }
        if (notice != null) {
            notice.update();
        }
        revert.setEnabled(link.hasEdits() && link.disk() != FileLink.Disk.MISSING);
        if (dirty != isDirty()) {
            dirty = !dirty;
            firePropertyChange(PROP_DIRTY);
        }
    }
}
