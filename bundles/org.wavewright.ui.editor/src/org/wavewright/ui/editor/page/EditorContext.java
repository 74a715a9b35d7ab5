package org.wavewright.ui.editor.page;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.swt.widgets.Control;
import org.wavewright.model.Structure;
import org.wavewright.ui.editor.state.OpenDesign;

/** What a page may ask of its editor. */
public interface EditorContext {
    OpenDesign open();

    /** Names and icons of a design's objects. */
    ILabelProvider labels();

    /** Gives a control the menu for the selection, after the entries that {@code own} adds. */
    void addMenu(Control control, Consumer<IMenuManager> own);

    /** Shows more of an object: a structure's drawings, and the properties of anything else. */
    void openDetails(EObject object);

    /** Whether the page in front is that of the stack-ups. */
    default boolean showsStackup() {
        return false;
    }

    /** The structure that the page in front shows, if it shows one. */
    default Optional<Structure> shownStructure() {
        return Optional.empty();
    }
}
