package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.wavewright.core.run.Designs;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.board.StackupPage;
import org.wavewright.ui.editor.geometry.GeometryPage;

/** A board designer's daily job, with the mouse and with the keys. */
class BoardJobTest extends EditorFixture {
    private static final String EMPTY = "<wave:Design xmlns:wave=\"urn:wavewright:model:1\" name=\"Board\"/>\n";

    @Test
    void aFourLayerBoardGetsAMicrostripAndAStriplinePair() throws CoreException {
        StackupPage board = newBoard();
        Table layers = board.layers().control();
        Table lines = board.lines().control();

        type(layers, "prepreg1", "Thickness", "8 mil");
        type(layers, "L3", "Thickness", "0.5");
        pick(layers, "core", "Material", "370HR");
        addLine(board, "PCB microstrip");
        addLine(board, "PCB stripline pair");
        await("the impedances", () -> cell(lines, "stripline_pair", "Impedance").contains("Ω"));
        type(lines, "microstrip", "Impedance", "50");
        await("the width", () -> ohms(cell(lines, "microstrip", "Impedance"), 50));
        editor.open().selection().select(List.of(named("stripline_pair")));
        choose(lines, "Solve s for 100 Ω differential");
        await("the gap", () -> ohms(cell(lines, "stripline_pair", "Impedance"), 100));

        assertEquals("0.5 oz", cell(layers, "L3", "Thickness"));
        assertEquals("370HR", cell(layers, "core", "Material"));
        assertEquals("L2, L4", cell(lines, "stripline_pair", "Planes"));
        assertTrue(cell(lines, "microstrip", "Width").endsWith(" mil"));
        assertEquals(List.of(), Designs.check(Values.of(editor.open().design().orElseThrow())));
        while (editor.open().stack().canUndo()) {
            perform(ActionFactory.UNDO);
        }
        assertEquals(List.of(), editor.open().design().orElseThrow().eContents());
        assertTrue(editor.pages().stackups().isEmpty());
    }

    @Test
    void layersAreEditedMovedAndDeletedWithTheKeys() throws CoreException {
        Table layers = newBoard().layers().control();
        editor.open().selection().select(List.of(named("core")));

        IntStream.range(0, 3).forEach(step -> key(layers, SWT.ARROW_RIGHT));
        key(layers, SWT.CR);
        enter(layers, "3 GHz");
        assertTrue(
                editor.open().refusal().contains("not a length"), editor.open().refusal());
        enter(layers, "0.8");
        assertEquals("0.8 mm", cell(layers, "core", "Thickness"));
        int row = layers.getSelectionIndex();
        choose(layers, "Move Up");
        assertEquals("core", layers.getItem(row - 1).getText(0));
        perform(ActionFactory.DELETE);

        assertFalse(text().contains("name=\"core\""));
    }

    @Test
    void whatIsTypedOverTheLibrarysValuesCanBeClearedAgain() throws CoreException {
        Table layers = newBoard().layers().control();
        String before = text();

        type(layers, "core", "Dk", "4.2");
        type(layers, "L1", "Rq", "0.4");
        assertEquals("4.2", cell(layers, "core", "Dk"));
        assertEquals("0.4 µm", cell(layers, "L1", "Rq"));
        type(layers, "core", "Dk", "");
        type(layers, "L1", "Rq", "");

        assertEquals(before, text());
    }

    @Test
    void theFiguresUnderADrawingFollowItsDimension() throws CoreException {
        addLine(newBoard(), "PCB microstrip");
        GeometryPage geometry = show(editor.pages().geometry());
        Control canvas = geometry.canvases().get(0).control();
        Rect label = geometry.canvases().get(0).scene().handles().stream()
                .filter(handle -> handle.dimension().symbol().equals("w"))
                .findFirst()
                .orElseThrow()
                .label();
        String before = text();

        mouse(canvas, SWT.MouseMove, label.centreX(), label.centreY());
        choose(canvas, "Solve w for 75 Ω");

        await("the figure", () -> geometry.figures().text().matches("Impedance (75|74\\.99).*"));
        assertTrue(
                geometry.goals().text().startsWith("Impedance is 75 Ω at w ="),
                geometry.goals().text());
        perform(ActionFactory.UNDO);
        assertEquals(before, text());
    }

    private StackupPage newBoard() throws CoreException {
        open(EMPTY);
        PaletteEntry entry = PaletteEntry.all().stream()
                .filter(each -> each.title().equals("4-layer board"))
                .findFirst()
                .orElseThrow();
        editor.open().run(entry.creation().apply(editor.open().design().orElseThrow()));
        editor.openDetails(named("board"));
        settle();
        return (StackupPage) editor.activePage();
    }

    private static void addLine(StackupPage board, String title) {
        Menu menu = board.lines().control().getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        Menu kinds = item(menu, "Add L&ine").getMenu();
        kinds.notifyListeners(SWT.Show, new Event());
        item(kinds, title).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static void type(Table table, String row, String column, String text) {
        clickOn(table, row, column);
        enter(table, text);
    }

    private static void pick(Table table, String row, String column, String start) {
        var shown = new ArrayList<Menu>();
        Listener watcher = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        table.getDisplay().addFilter(SWT.Show, watcher);
        try {
            clickOn(table, row, column);
            await("the menu", () -> !shown.isEmpty());
        } finally {
            table.getDisplay().removeFilter(SWT.Show, watcher);
        }
        item(shown.get(0), start).notifyListeners(SWT.Selection, new Event());
        shown.get(0).setVisible(false);
        settle();
    }

    private static MenuItem item(Menu menu, String start) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static void clickOn(Table table, String row, String column) {
        Rectangle box = rowOf(table, row).getBounds(columnOf(table, column));
        click(table, box.x + box.width / 2, box.y + box.height / 2);
    }

    private static String cell(Table table, String row, String column) {
        return rowOf(table, row).getText(columnOf(table, column));
    }

    private static boolean ohms(String cell, double wanted) {
        return cell.contains("Ω") && Math.abs(Double.parseDouble(cell.split(" ")[0]) / wanted - 1) < 1e-3;
    }

    private static TableItem rowOf(Table table, String name) {
        return Stream.of(table.getItems())
                .filter(item -> item.getText(0).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static int columnOf(Table table, String heading) {
        return Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(heading);
    }
}
