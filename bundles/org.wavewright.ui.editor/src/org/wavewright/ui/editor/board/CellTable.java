package org.wavewright.ui.editor.board;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.scene.Rect;
import org.wavewright.ui.Tone;
import org.wavewright.ui.editor.canvas.InlineText;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** A table whose rows stand for objects of a design. A click on a cell edits it, and so do the arrows and Enter. */
public final class CellTable {
    private static final int PADDING = 17;
    private static final int CURSOR_HEIGHT = 3;
    private static final int CURSOR_COLOUR = 0xF0B849;
    private static final int WIDEST_COLUMN = 190;

    /** @param cells one for each column */
    record Row(EObject object, List<Cell> cells) {}

    private final Table table;
    private final TableEditor cursor;
    private final OpenDesign open;
    private List<Row> rows = List.of();
    private int column;

    /** The table's own last column stretches to whatever room it is given. */
    private int fullWidth;

    CellTable(Composite parent, OpenDesign open, List<String> headings) {
        this.open = open;
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
        table.addListener(SWT.Selection, event -> open.selection()
                .select(List.of(rows.get(table.indexOf((TableItem) event.item)).object)));
        table.addListener(SWT.MouseUp, this::click);
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(cellAt(event)
                        .map(at -> cell(at.y, at.x).tip().replace("&", "&&"))
                        .orElse("")));
        table.addListener(SWT.KeyDown, this::key);
        cursor = new TableEditor(table);
        cursor.grabHorizontal = true;
        cursor.grabVertical = false;
        cursor.verticalAlignment = SWT.BOTTOM;
        cursor.minimumHeight = CURSOR_HEIGHT;
        var line = new Canvas(table, SWT.NO_FOCUS);
        line.addListener(SWT.Paint, event -> {
            event.gc.setBackground(Tone.colourOf(CURSOR_COLOUR));
            event.gc.fillRectangle(line.getClientArea());
        });
        cursor.setEditor(line);
        table.addListener(SWT.Selection, event -> markCursor());
    }

    public Table control() {
        return table;
    }

    /** Opens the field or the menu of a cell, if it has one. */
    public void edit(int row, int at) {
        column = at;
        markCursor();
        table.showColumn(table.getColumn(at));
        Rectangle box = table.getItem(row).getBounds(at);
        cell(row, at)
                .typing()
                .ifPresent(typing -> InlineText.open(
                        table,
                        new Rect(box.x, box.y, box.x + box.width, box.y + box.height),
                        typing.text(),
                        text -> text.equals(typing.text()) || typing.enter().test(text.strip())));
        cell(row, at).menu().ifPresent(entries -> Choice.dropDown(table, box, entries));
    }

    void show(List<Row> next) {
        boolean changed = rows.size() != next.size();
        rows = next;
        table.setItemCount(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            TableItem item = table.getItem(row);
            for (int at = 0; at < table.getColumnCount(); at++) {
                Cell cell = cell(row, at);
                if (!item.getText(at).equals(cell.text())) {
                    item.setText(at, cell.text());
                    changed = true;
                }
                item.setForeground(at, cell.quiet() ? Tone.QUIET.colour() : null);
            }
        }
        if (changed || fullWidth == 0) {
            fitColumns();
        }
        showSelection();
        markCursor();
    }

    /** The height at which all rows are seen. */
    int fullHeight() {
        return table.getHeaderHeight() + rows.size() * table.getItemHeight() + PADDING;
    }

    int fullWidth() {
        return fullWidth;
    }

    /** Two rows may stand for one object, so one that is selected already stays so. */
    private void showSelection() {
        List<EObject> selected = open.selection().objects();
        int present = table.getSelectionIndex();
        if (present < 0 || !selected.contains(rows.get(present).object)) {
            IntStream.range(0, rows.size())
                    .filter(row ->
                            selected.contains(rows.get(row).object) && !(rows.get(row).object instanceof Stackup))
                    .findFirst()
                    .ifPresentOrElse(table::setSelection, table::deselectAll);
        }
    }

    private Cell cell(int row, int at) {
        List<Cell> cells = rows.get(row).cells;
        return at < cells.size() ? cells.get(at) : Cell.EMPTY;
    }

    private void fitColumns() {
        var graphics = new GC(table);
        fullWidth = PADDING / 2;
        for (int at = 0; at < table.getColumnCount(); at++) {
            int widest = graphics.textExtent(table.getColumn(at).getText()).x;
            for (TableItem item : table.getItems()) {
                widest = Math.max(widest, graphics.textExtent(item.getText(at)).x);
            }
            int width = Math.min(WIDEST_COLUMN, widest + PADDING);
            table.getColumn(at).setWidth(width);
            fullWidth += width;
        }
        graphics.dispose();
        table.getParent().layout();
    }

    private void click(Event event) {
        if (event.button == 1) {
            // A click on a name only selects its row, until it is repeated.
            cellAt(event).filter(at -> at.x > 0 || event.count > 1).ifPresent(at -> edit(at.y, at.x));
        }
    }

    /** The column and the row under the pointer. */
    private Optional<Point> cellAt(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        for (int at = 0; item != null && at < table.getColumnCount(); at++) {
            if (item.getBounds(at).contains(event.x, event.y)) {
                return Optional.of(new Point(at, table.indexOf(item)));
            }
        }
        return Optional.empty();
    }

    private void key(Event event) {
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            event.doit = false;
            column = Math.floorMod(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1), table.getColumnCount());
            table.showColumn(table.getColumn(column));
            markCursor();
        } else if ((event.character == SWT.CR || event.character == ' ') && table.getSelectionIndex() >= 0) {
            event.doit = false;
            edit(table.getSelectionIndex(), column);
        }
    }

    /** Underlines the cell that Enter edits. A table that paints its own items would lose their colours. */
    private void markCursor() {
        boolean selected = table.getSelectionCount() > 0;
        if (selected) {
            cursor.setEditor(cursor.getEditor(), table.getSelection()[0], column);
        }
        cursor.getEditor().setVisible(selected);
    }
}
