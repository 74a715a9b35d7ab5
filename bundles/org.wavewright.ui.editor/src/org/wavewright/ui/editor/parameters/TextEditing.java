package org.wavewright.ui.editor.parameters;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.wavewright.editing.Edits;
import org.wavewright.ui.TypedText;
import org.wavewright.ui.editor.state.OpenDesign;

/** Edits a text attribute in a cell. */
@NonNullByDefault({})
final class TextEditing extends EditingSupport {
    private final OpenDesign open;
    private final EAttribute attribute;
    private final TextCellEditor editor;

    TextEditing(TableViewer viewer, OpenDesign open, EAttribute attribute) {
        super(viewer);
        this.open = open;
        this.attribute = attribute;
        editor = new TextCellEditor(viewer.getTable());
        TypedText.guard(editor.getControl(), viewer::applyEditorValue);
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
        return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
        return true;
    }

    @Override
    protected String getValue(Object row) {
        return Objects.toString(((EObject) row).eGet(attribute), "");
    }

    @Override
    protected void setValue(Object row, Object text) {
        open.run(Edits.type((EObject) row, attribute, text));
    }
}
