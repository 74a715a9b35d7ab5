package org.wavewright.ui.editor.parameters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.values.Values;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.EditorPage;

/** The parameters, each with its expression, its value and a slider. */
public final class ParametersPage extends EditorPage {
    private final TableViewer viewer;
    private final TableColumnLayout widths = new TableColumnLayout();
    private final Sliders sliders;
    private Optional<Values> values = Optional.empty();
    private List<Parameter> rows = List.of();
    private boolean syncing;

    public ParametersPage(Composite parent, EditorContext context) {
        super(parent, context);
        var holder = new Composite(body, SWT.NONE);
        holder.setLayout(widths);
        viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        editable("Name", 20, Literals.ELEMENT__NAME);
        editable("Expression", 19, Literals.PARAMETER__VALUE);
        column("Value", 17).setLabelProvider(new ValueLabels());
        TableViewerColumn sliderColumn = column("Slider", 22);
        sliderColumn.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
        sliders = new Sliders(viewer.getTable(), viewer.getTable().indexOf(sliderColumn.getColumn()), context.open());
        editable("Description", 30, Literals.ELEMENT__DESCRIPTION);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.addSelectionChangedListener(event -> {
            if (!syncing) {
                open().selection().setSelection(event.getSelection());
            }
        });
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR && !viewer.getSelection().isEmpty()) {
                viewer.editElement(viewer.getStructuredSelection().getFirstElement(), 1);
            }
        });
        context.open().selection().changed().listen(body, this::catchUp);
        context.addMenu(viewer.getTable(), menu -> menu.add(new Choice("New Parameter", this::add)));
        addTool("New Parameter", "Add a parameter", this::add);
    }

    public TableViewer viewer() {
        return viewer;
    }

    @Override
    public boolean canDelete() {
        return !viewer.getSelection().isEmpty();
    }

    @Override
    public void selectAll(Design design) {
        open().selection().select(design.getParameters());
    }

    @Override
    public void rename(Element element) {
        if (element instanceof Parameter) {
            viewer.editElement(element, 0);
        } else {
            super.rename(element);
        }
    }

    @Override
    public void setFocus() {
        viewer.getTable().setFocus();
    }

    @Override
    public void reveal(EObject object) {
        viewer.reveal(object);
    }

    @Override
    protected void refresh() {
        syncing = true;
        values = open().design().map(Values::of);
        List<Parameter> present = open().design()
                .map(design -> List.copyOf(design.getParameters()))
                .orElse(List.of());
        if (present.equals(rows)) {
            viewer.update(rows.toArray(), null);
        } else {
            rows = present;
            viewer.setInput(rows);
        }
        List<EObject> selected = open().selection().objects().stream()
                .filter(Parameter.class::isInstance)
                .toList();
        if (!Set.copyOf(selected).equals(Set.of(viewer.getStructuredSelection().toArray()))) {
            viewer.setSelection(new StructuredSelection(selected));
        }
        sliders.refresh();
        syncing = false;
    }

    @Override
    protected String advice() {
        return rows.isEmpty()
                ? "A parameter is a named value that any expression may use."
                : "Drag a slider, or click a cell to type.";
    }

    @Override
    protected String complaint() {
        return open().faults().all().stream()
                .findFirst()
                .filter(any -> open().design().isPresent())
                .map(Problem::message)
                .orElseGet(super::complaint);
    }

    private void add() {
        open().design().ifPresent(design -> {
            Edit edit = Edits.addChild(design, Literals.DESIGN__PARAMETERS, Literals.PARAMETER);
            if (open().run(edit)) {
                viewer.editElement(edit.created().get(0), 0);
            }
        });
    }

    private TableViewerColumn column(String title, int weight) {
        var column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        widths.setColumnData(column.getColumn(), new ColumnWeightData(weight, 70));
        return column;
    }

    private void editable(String title, int weight, EAttribute attribute) {
        TableViewerColumn column = column(title, weight);
        var editing = new TextEditing(viewer, context.open(), attribute);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(editing::getValue));
        column.setEditingSupport(editing);
    }

    @NonNullByDefault({})
    private final class ValueLabels extends ColumnLabelProvider {
        @Override
        public String getText(Object row) {
            try {
                return values.orElseThrow().parameter((Parameter) row).toString();
            } catch (DesignException e) {
                return e.problems().get(0).message().replaceFirst("^parameter '[^']*': ", "");
            }
        }

        @Override
        public Image getImage(Object row) {
            return getToolTipText(row) == null
                    ? null
                    : PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
        }

        @Override
        public String getToolTipText(Object row) {
            String faults = open().faults().of((Parameter) row);
            return faults.isEmpty() ? null : faults;
        }
    }
}
