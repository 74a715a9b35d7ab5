package org.wavewright.ui.editor.parameters;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.wavewright.editing.Gesture;
import org.wavewright.editing.SliderRange;
import org.wavewright.model.Parameter;
import org.wavewright.scene.Mark;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.state.OpenDesign;

/** Sliders painted into a column of a table, so that a long table needs no widget for each row. */
final class Sliders {
    private static final int INSET = 12;
    private static final int KNOB_RADIUS = 6;

    private record Slide(Parameter parameter, SliderRange range, Rectangle cell, Gesture gesture) {}

    private final Table table;
    private final int column;
    private final OpenDesign open;
    private final Map<Parameter, SliderRange> ranges = new WeakHashMap<>();
    private Optional<Slide> slide = Optional.empty();

    Sliders(Table table, int column, OpenDesign open) {
        this.table = table;
        this.column = column;
        this.open = open;
        table.addListener(SWT.PaintItem, this::paint);
        table.addListener(SWT.MouseDown, this::press);
        table.addListener(SWT.MouseMove, this::move);
        table.addListener(SWT.MouseUp, event -> release());
        table.addListener(SWT.KeyDown, this::key);
    }

    void refresh() {
        table.redraw();
    }

    private Optional<SliderRange> rangeOf(Parameter parameter) {
        Optional<SliderRange> range = Optional.ofNullable(ranges.get(parameter))
                .filter(known ->
                        slide.isPresent() || known.positionOf(parameter).isPresent())
                .or(() -> SliderRange.about(parameter));
        range.ifPresent(fitting -> ranges.put(parameter, fitting));
        return range;
    }

    private void paint(Event event) {
        if (event.index == column
                && event.item.getData() instanceof Parameter parameter
                && parameter.eResource() != null) {
            rangeOf(parameter).ifPresent(range -> {
                var pen = new Pen(event.gc, Pen.themeOf(table));
                double left = event.x + INSET;
                double right = event.x + table.getColumn(column).getWidth() - INSET;
                double knob =
                        left + (right - left) * range.positionOf(parameter).orElse(0.5);
                double y = event.y + event.height / 2.0;
                event.gc.setAntialias(SWT.ON);
                pen.line(pen.tint(pen.theme().ink(), 0.3), 3, Mark.Dash.SOLID, left, y, right, y);
                pen.line(pen.theme().accent(), 3, Mark.Dash.SOLID, left, y, knob, y);
                pen.grip(knob, y, KNOB_RADIUS);
            });
        }
    }

    /** A cell's bounds leave out the padding of its row, so only x decides the column. */
    private void press(Event event) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
        if (event.button == 1
                && item != null
                && item.getBounds(column).contains(event.x, item.getBounds(column).y)
                && item.getData() instanceof Parameter parameter) {
            slide = rangeOf(parameter)
                    .map(range -> new Slide(parameter, range, item.getBounds(column), new Gesture(open.domain())));
        }
    }

    private void move(Event event) {
        slide.ifPresent(held -> {
            double position = (event.x - held.cell.x - INSET) / (held.cell.width - 2.0 * INSET);
            open.attempt(() -> held.gesture.step(held.range.slide(held.parameter, position)));
        });
    }

    /** A knob that is let go at an end returns to the middle, so that it can go on from there. */
    private void release() {
        slide.filter(held -> Math.abs(held.range.positionOf(held.parameter).orElse(1) - 0.5) > 0.48)
                .ifPresent(held -> ranges.remove(held.parameter));
        slide = Optional.empty();
        table.redraw();
    }

    private void key(Event event) {
        if (event.keyCode == SWT.ESC) {
            slide.ifPresent(held -> open.attempt(held.gesture::cancel));
            release();
        } else if ((event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)
                && table.getSelectionCount() == 1
                && table.getSelection()[0].getData() instanceof Parameter parameter) {
            int steps = (event.keyCode == SWT.ARROW_LEFT ? -1 : 1) * ((event.stateMask & SWT.SHIFT) != 0 ? 10 : 1);
            rangeOf(parameter).ifPresent(range -> open.run(range.nudge(parameter, steps)));
            event.doit = false;
        }
    }
}
