package org.wavewright.ui.editor.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.model.Structure;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Transform;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.state.OpenDesign;

/** The buttons for drawing parts into a structure. A pressed one is used once. The row is hidden if there are none. */
final class ToolRow {
    /** In pixels: how near a corner must be to snap. */
    private static final int SNAP = 8;

    private final Composite bar;
    private final List<Button> buttons = new ArrayList<>();
    private final OpenDesign open;
    private final Runnable onChange;
    private Optional<Structure> structure = Optional.empty();
    private List<DrawingTool> tools = List.of();

    /**
     * @param parent has a grid layout
     * @param onChange runs when a button is pressed or released
     */
    ToolRow(Composite parent, OpenDesign open, Runnable onChange) {
        this.open = open;
        this.onChange = onChange;
        bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults().applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    }

    void show(Optional<Structure> shown) {
        structure = shown;
        tools = shown.flatMap(owner -> Presenters.of(owner).map(presenter -> presenter.tools(owner)))
                .orElse(List.of());
        List<String> labels = tools.stream().map(tool -> "+ " + tool.label()).toList();
        if (!labels.equals(buttons.stream().map(Button::getText).toList())) {
            buttons.forEach(Button::dispose);
            buttons.clear();
            labels.forEach(this::addButton);
            ((GridData) bar.getLayoutData()).exclude = tools.isEmpty();
            bar.setVisible(!tools.isEmpty());
            bar.getParent().layout(true, true);
        }
    }

    /** The tool whose button is pressed. */
    Optional<DrawingTool> armed() {
        return IntStream.range(0, tools.size())
                .filter(i -> buttons.get(i).getSelection())
                .mapToObj(tools::get)
                .findFirst();
    }

    void release() {
        buttons.forEach(button -> button.setSelection(false));
        onChange.run();
    }

    /** Draws a rectangle from a pixel, and gives it to a tool. */
    Drag draw(DrawingTool tool, Transform view, int startX, int startY) {
        return new Drag() {
            private Rect band = Rect.around(startX, startY, 0, 0);

            @Override
            public void move(int x, int y) {
                band = Rect.between(startX, startY, x, y);
            }

            @Override
            public void drop(int x, int y) {
                click();
            }

            @Override
            public void click() {
                Point low = view.pointAt(band.left(), band.bottom());
                Point high = view.pointAt(band.right(), band.top());
                if (open.run(Edits.place(structure.orElseThrow(), tool, low, high, SNAP / view.scale()))) {
                    release();
                }
            }

            @Override
            public void paint(Pen pen) {
                pen.highlight(band);
            }
        };
    }

    private void addButton(String label) {
        var button = new Button(bar, SWT.TOGGLE);
        buttons.add(button);
        button.setText(label);
        button.setToolTipText(tools.get(buttons.indexOf(button)).advice());
        button.addListener(SWT.Selection, event -> {
            buttons.stream().filter(other -> other != button).forEach(other -> other.setSelection(false));
            onChange.run();
        });
    }
}
