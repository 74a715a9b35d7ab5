package org.wavewright.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.wavewright.editing.Clippings;
import org.wavewright.editing.Edits;
import org.wavewright.model.Element;
import org.wavewright.ui.editor.page.Editable;
import org.wavewright.ui.editor.state.OpenDesign;

/** The entries of the Edit menu. While a text field has the focus they work on that, and otherwise on the design. */
final class EditActions {
    private final OpenDesign open;
    private final Supplier<Editable> target;
    private final Map<ActionFactory, Entry> entries = new LinkedHashMap<>();

    EditActions(OpenDesign open, Supplier<Editable> target) {
        this.open = open;
        this.target = target;
        CommandStack stack = open.stack();
        define(ActionFactory.UNDO, "&Undo", () -> stack.canUndo() || open.isTyping(), () -> open.attempt(stack::undo));
        define(ActionFactory.REDO, "&Redo", stack::canRedo, () -> open.attempt(stack::redo));
        defineForText(ActionFactory.CUT, "Cu&t", () -> target.get().canDelete(), () -> {
            copy();
            open.run(Edits.delete(open.selection().objects()));
        });
        defineForText(
                ActionFactory.COPY, "&Copy", () -> !open.selection().objects().isEmpty(), this::copy);
        defineForText(ActionFactory.PASTE, "&Paste", () -> open.design().isPresent(), this::paste);
        defineForText(ActionFactory.DELETE, "&Delete", () -> target.get().canDelete(), () -> target.get()
                .delete());
        defineForText(
                ActionFactory.SELECT_ALL, "Select &All", () -> open.design().isPresent(), () -> target.get()
                        .selectAll(open.design().orElseThrow()));
        define(
                ActionFactory.RENAME,
                "Rena&me",
                () -> FocusedText.find().isEmpty() && soleElement().isPresent(),
                () -> target.get().rename(soleElement().orElseThrow()));
        open.stateChanged().listen(this::update);
        open.selection().changed().listen(this::update);
    }

    void install(IActionBars bars) {
        entries.forEach((factory, entry) -> bars.setGlobalActionHandler(factory.getId(), entry));
        update();
        bars.updateActionBars();
    }

    void fill(IMenuManager menu) {
        update();
        entries.forEach((factory, entry) -> {
            if (factory == ActionFactory.UNDO || factory == ActionFactory.CUT) {
                menu.add(new Separator());
            }
            menu.add(entry);
        });
    }

    void update() {
        entries.values().forEach(entry -> entry.setEnabled(entry.possible.getAsBoolean()));
        name(ActionFactory.UNDO, "&Undo", open.stack().getUndoCommand());
        name(ActionFactory.REDO, "&Redo", open.stack().getRedoCommand());
    }

    private void name(ActionFactory factory, String verb, @Nullable Command command) {
        Objects.requireNonNull(entries.get(factory))
                .setText(
                        command == null ? verb : verb + " " + command.getLabel().replace("&", "&&"));
    }

    private void defineForText(ActionFactory factory, String text, BooleanSupplier possible, Runnable action) {
        define(factory, text, () -> FocusedText.find().isPresent() || possible.getAsBoolean(), () -> FocusedText.find()
                .ifPresentOrElse(field -> field.perform(factory), action));
    }

    private void define(ActionFactory factory, String text, BooleanSupplier possible, Runnable action) {
        var entry = new Entry(text, possible, action);
        entry.setActionDefinitionId(factory.getCommandId());
        entries.put(factory, entry);
    }

    private Optional<Element> soleElement() {
        List<EObject> selected = open.selection().objects();
        return selected.size() == 1 && selected.get(0) instanceof Element element
                ? Optional.of(element)
                : Optional.empty();
    }

    private void copy() {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(
                new Object[] {Clippings.copy(open.selection().objects())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void paste() {
        var clipboard = new Clipboard(Display.getCurrent());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (contents instanceof String text && Clippings.isClipping(text)) {
            target.get().paste(open.design().orElseThrow(), text);
        } else {
            open.refuse("The clipboard holds no part of a design.");
        }
    }

    private static final class Entry extends Action {
        private final BooleanSupplier possible;
        private final Runnable action;

        Entry(String text, BooleanSupplier possible, Runnable action) {
            super(text);
            this.possible = possible;
            this.action = action;
        }

        @Override
        public void run() {
            if (possible.getAsBoolean()) {
                action.run();
            }
        }
    }
}
