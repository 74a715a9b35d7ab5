package org.wavewright.ui.editor.state;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;

/** Tells its listeners that something has happened. */
public final class Signal {
    private final ListenerList<Runnable> listeners = new ListenerList<>();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Listens for as long as a widget lives. */
    public void listen(Widget widget, Runnable listener) {
        // An earlier listener to the same event may have disposed of it.
        Runnable whileAlive = () -> {
            if (!widget.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(whileAlive);
        widget.addDisposeListener(event -> listeners.remove(whileAlive));
    }

    void fire() {
        listeners.forEach(Runnable::run);
    }
}
