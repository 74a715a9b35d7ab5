package org.wavewright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.wavewright.model.support.Containments;
import org.wavewright.ui.editor.page.Editable;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.state.OpenDesign;

/** The design as a tree. It shares the editor's selection, and its menus. */
@NonNullByDefault({})
final class DesignOutline extends ContentOutlinePage implements Editable {
    private final EditorContext context;
    private final Consumer<EObject> revealing;
    private final EditActions actions;
    private final Runnable refresh = this::refresh;
    private boolean syncing;

    DesignOutline(EditorContext context, Consumer<EObject> revealing) {
        this.context = context;
        this.revealing = revealing;
        actions = new EditActions(context.open(), () -> this);
    }

    @Override
    public @NonNull OpenDesign open() {
        return context.open();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new TreeContent(
                node -> node instanceof Resource resource
                        ? resource.getContents()
                        : Containments.childrenOf((EObject) node),
                node -> node instanceof EObject object ? Optional.ofNullable(object.eContainer()) : Optional.empty()));
        viewer.setLabelProvider(new FaultLabels());
        viewer.setInput(open().resource());
        viewer.addDoubleClickListener(
                event -> open().selection().objects().stream().limit(1).forEach(context::openDetails));
        Tree tree = viewer.getTree();
        // A drag changes the design many times a second, and the tree need not keep up.
        open().changed().listen(tree, () -> tree.getDisplay().timerExec(100, refresh));
        open().faults().changed().listen(tree, refresh);
        open().selection().changed().listen(tree, this::showSelection);
        tree.addListener(SWT.FocusIn, event -> actions.update());
        Menus.attach(tree, context, actions, menu -> {});
        actions.install(getSite().getActionBars());
        refresh();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!syncing) {
            open().selection().setSelection(event.getSelection());
            open().selection().objects().stream().limit(1).forEach(revealing);
        }
        super.selectionChanged(event);
    }

    private void refresh() {
        if (!getControl().isDisposed()) {
            syncing = true;
            getTreeViewer().refresh();
            getTreeViewer().expandToLevel(2);
            syncing = false;
            showSelection();
        }
    }

    private void showSelection() {
        ISelection selection = open().selection().getSelection();
        if (!selection.equals(getTreeViewer().getSelection())) {
            syncing = true;
            getTreeViewer().setSelection(selection, true);
            syncing = false;
        }
    }

    private final class FaultLabels extends ColumnLabelProvider {
        private final ResourceManager badged = new LocalResourceManager(JFaceResources.getResources());

        @Override
        public String getText(Object node) {
            return context.labels().getText(node);
        }

        @Override
        public Image getImage(Object node) {
            Image icon = context.labels().getImage(node);
            if (open().faults().of((EObject) node).isEmpty()) {
                return icon;
            }
            ImageDescriptor badge =
                    PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR);
            return badged.get(new DecorationOverlayIcon(icon, badge, IDecoration.BOTTOM_LEFT));
        }

        @Override
        public void dispose() {
            badged.dispose();
            super.dispose();
        }
    }
}
