package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;
import org.wavewright.model.Comb;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Handle;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Transform;
import org.wavewright.testing.Checkout;
import org.wavewright.ui.editor.geometry.DrawingCanvas;
import org.wavewright.ui.editor.schematic.SchematicPage;

class GeometryPageTest extends EditorFixture {
    @Test
    void aDragChangesTheParameterLiveInItsUnitAsOneUndoStep() throws CoreException {
        open(GUIDE);
        Rect grip = handle("w").grip();
        double expected = 0.045 + 2 * 20 / canvas().view().scale() / 0.0254;

        mouse(canvas().control(), SWT.MouseDown, grip.centreX(), grip.centreY());
        mouse(canvas().control(), SWT.MouseMove, grip.centreX(), grip.centreY() - 10);
        assertNotEquals("0.045 in", valueOf("w"));
        mouse(canvas().control(), SWT.MouseMove, grip.centreX(), grip.centreY() - 20);
        mouse(canvas().control(), SWT.MouseUp, grip.centreX(), grip.centreY() - 20);

        assertEquals(expected, Double.parseDouble(valueOf("w").replace(" in", "")), 1e-3);
        perform(ActionFactory.UNDO);
        assertEquals(GUIDE, text());
    }

    @Test
    void escapeTakesADragBack() throws CoreException {
        open(GUIDE);
        Rect grip = handle("w").grip();
        mouse(canvas().control(), SWT.MouseDown, grip.centreX(), grip.centreY());
        mouse(canvas().control(), SWT.MouseMove, grip.centreX(), grip.centreY() - 30);
        key(canvas().control(), SWT.ESC);

        assertEquals(GUIDE, text());
        assertFalse(editor.isDirty());
    }

    @Test
    void aLabelIsTypedOverAndNonsenseIsRefusedWithAReason() throws CoreException {
        open(GUIDE);
        click(
                canvas().control(),
                handle("w").label().centreX(),
                handle("w").label().centreY());
        enter(canvas().control(), "3 GHz");
        assertTrue(
                editor.open().refusal().contains("not a length"), editor.open().refusal());

        enter(canvas().control(), "1,27 mm");
        assertEquals("1,27 mm", valueOf("w"));
    }

    @Test
    void aStructuresActionsAreInTheMenuAndACircuitIsAdded() throws Exception {
        open(Files.readString(Checkout.example("comb_x_band.wws")));
        int structures = editor.open().structures().size();
        editor.open()
                .selection()
                .select(List.of(editor.open().structures().stream()
                        .filter(Comb.class::isInstance)
                        .findFirst()
                        .orElseThrow()));

        choose(canvas().control(), "Make equivalent circuit");

        assertEquals(structures + 1, editor.open().structures().size());
        assertInstanceOf(SchematicPage.class, editor.activePage());
    }

    @Test
    void aSharedLayerOffersTheActionsOfTheStructureInWhoseDrawingItIs() throws Exception {
        open(Files.readString(Checkout.example("two_lines_one_board.wws")));
        var pair = (CrossSection) editor.open().structures().get(1);
        editor.open().selection().select(List.of(pair));
        Control control = canvas().control();
        editor.open().selection().select(List.of(pair.getStrips().get(0).getOn()));

        choose(control, "Stop sharing");

        assertEquals(1, pair.getLayers().size());
    }

    @Test
    void aSliderChangesItsParameterAsOneUndoStep() throws CoreException {
        open(GUIDE);
        Table table = show(editor.pages().parameters()).viewer().getTable();
        Rectangle cell = table.getItem(0).getBounds(3);
        int y = cell.y + cell.height / 2;

        drag(table, cell.x + cell.width / 2, y, cell.x + cell.width, y);
        assertEquals("0.09 in", table.getItem(0).getText(1));
        assertEquals("2.286 mm", table.getItem(0).getText(2));

        perform(ActionFactory.UNDO);
        assertEquals(GUIDE, text());
    }

    @Test
    void aConductorIsDrawnOntoALayerSlidAndDeleted() throws Exception {
        open(GUIDE.replaceFirst("(?s)<structure.*?/>", """
   <structure xsi:type="wave:CrossSection" name="guide">
     <layer name="board" thickness="1 mm" dielectric="ptfe"/>
     <strip name="strip1" width="0.4 mm" on="board"/>
   </structure>"""));
        String before = text();
        Button tool = (Button) ((Composite)
                        canvas().control().getParent().getParent().getParent().getChildren()[0])
                .getChildren()[0];
        tool.setSelection(true);

        dragBetween(0.4e-3, 1.1e-3, 0.7e-3, 1e-3);
        var drawn = (CrossSectionStrip) named("strip2");
        assertEquals(named("board"), drawn.getOn());
        assertEquals(0.3e-3, Values.of(Edits.designOf(drawn)).get(drawn, Literals.CROSS_SECTION_STRIP__WIDTH), 1e-5);

        dragBetween(0.55e-3, 1.05e-3, 0.75e-3, 1.05e-3);
        assertEquals(0.75e-3, Values.of(Edits.designOf(drawn)).get(drawn, Literals.CROSS_SECTION_STRIP__CENTRE), 2e-5);

        perform(ActionFactory.DELETE);
        assertEquals(before, text());
    }

    /** Drags between two points of the drawing, in metres. */
    private void dragBetween(double x, double y, double toX, double toY) {
        Transform view = canvas().view();
        drag(canvas().control(), view.x(x), view.y(y), view.x(toX), view.y(toY));
    }

    private DrawingCanvas canvas() {
        return editor.pages().geometry().canvases().get(0);
    }

    private Handle handle(String symbol) {
        return canvas().scene().handles().stream()
                .filter(handle -> handle.dimension().symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
    }
}
