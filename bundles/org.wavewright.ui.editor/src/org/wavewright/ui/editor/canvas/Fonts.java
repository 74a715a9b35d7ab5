package org.wavewright.ui.editor.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.wavewright.scene.TextMetrics;

/** Measures text in the font of a control. */
public final class Fonts {
    private static final int MOST_REMEMBERED = 2000;

    private final Control control;
    private final Map<String, org.eclipse.swt.graphics.Point> sizes = new HashMap<>();

    public Fonts(Control control) {
        this.control = control;
    }

    /** Gives the control a font that is one point smaller. */
    public void shrink() {
        FontDescriptor smaller = FontDescriptor.createFrom(control.getFont()).increaseHeight(-1);
        control.setFont(new LocalResourceManager(JFaceResources.getResources(), control).create(smaller));
        sizes.clear();
    }

    public TextMetrics metrics() {
        return new TextMetrics(sizeOf("Xg").y, text -> sizeOf(text).x);
    }

    private org.eclipse.swt.graphics.Point sizeOf(String text) {
        if (sizes.size() > MOST_REMEMBERED) {
            sizes.clear();
        }
        return sizes.computeIfAbsent(text, key -> {
            var gc = new GC(control);
            var size = gc.stringExtent(text);
            gc.dispose();
            return size;
        });
    }
}
