package org.wavewright.ui.editor.board;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.IMenuManager;

/**
 * One cell of a {@link CellTable}. It is typed over, chosen from a menu, or only shown.
 *
 * @param quiet whether it is greyed, as a value that comes from elsewhere is
 */
record Cell(String text, String tip, boolean quiet, Optional<Typing> typing, Optional<Consumer<IMenuManager>> menu) {
    static final Cell EMPTY = shown("", "");

    /**
     * @param text what the field starts with
     * @param enter returns whether it has accepted a text
     */
    record Typing(String text, Predicate<String> enter) {}

    static Cell shown(String text, String tip) {
        return new Cell(text, tip, true, Optional.empty(), Optional.empty());
    }

    static Cell typed(String text, String tip, String typed, Predicate<String> enter) {
        return new Cell(text, tip, false, Optional.of(new Typing(typed, enter)), Optional.empty());
    }

    static Cell chosen(String text, String tip, Consumer<IMenuManager> menu) {
        return new Cell(text, tip, false, Optional.empty(), Optional.of(menu));
    }

    Cell quietIf(boolean inherited) {
        return new Cell(text, tip, inherited, typing, menu);
    }
}
