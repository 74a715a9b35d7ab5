package org.wavewright.ui.editor.page;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** An entry of a menu. */
public final class Choice extends Action {
    private final Runnable action;

    /** @param text is shown as it is, whatever it holds */
    public Choice(String text, Runnable action) {
        // A last @ keeps JFace from taking what follows an earlier one for a key.
        super(text.replace("&", "&&") + (text.contains("@") ? "@" : ""));
        this.action = action;
    }

    /** Does the only choice at once, and offers several in a menu at the pointer. */
    public static void offer(Control control, List<Choice> choices) {
        if (choices.size() == 1) {
            choices.get(0).run();
        } else if (!choices.isEmpty()) {
            menuOf(control, menu -> choices.forEach(menu::add)).setVisible(true);
        }
    }

    /** Opens a menu under a part of a control. */
    public static void dropDown(Control control, Rectangle part, Consumer<IMenuManager> entries) {
        Menu menu = menuOf(control, entries);
        menu.setLocation(control.toDisplay(part.x, part.y + part.height));
        menu.setVisible(true);
    }

    private static Menu menuOf(Control control, Consumer<IMenuManager> entries) {
        var manager = new MenuManager();
        entries.accept(manager);
        Menu menu = manager.createContextMenu(control);
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(manager::dispose));
        return menu;
    }

    @Override
    public void run() {
        action.run();
    }
}
