package org.wavewright.ui.editor.page;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Names;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.editor.state.OpenDesign;

/** Something that the Edit menu works on. As it is, it works on the selected objects; a page may know better. */
public interface Editable {
    OpenDesign open();

    default boolean canDelete() {
        return !open().selection().objects().isEmpty();
    }

    default void delete() {
        open().run(Edits.delete(open().selection().objects()));
    }

    default void paste(Design design, String text) {
        open().run(Edits.paste(design, text));
    }

    default void selectAll(Design design) {
        open().selection().select(design.eContents());
    }

    default void rename(Element element) {
        var dialog = new InputDialog(
                Display.getCurrent().getActiveShell(),
                "Rename",
                "New name of " + Labels.of(element).replace("&", "&&") + ":",
                Labels.nameOf(element),
                name -> Names.objection(element, name).isEmpty()
                        ? null
                        : Names.objection(element, name).get());
        if (dialog.open() == Window.OK) {
            open().run(Edits.rename(element, dialog.getValue()));
        }
    }
}
