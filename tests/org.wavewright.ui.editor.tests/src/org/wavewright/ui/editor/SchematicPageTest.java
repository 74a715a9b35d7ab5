package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Structure;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.layout.Position;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.testing.Solve;
import org.wavewright.ui.editor.schematic.SchematicPage;

class SchematicPageTest extends EditorFixture {
    private static final String PAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Pad">
              <structure xsi:type="wave:Circuit" name="pad">
                <port name="in" node="1"/>
                <port name="out" node="2"/>
                <part xsi:type="wave:Resistor" name="R1" nodes="1 2" resistance="50 ohm"/>
              </structure>
              <structure xsi:type="wave:CrossSection" name="pair">
                <layer name="air" thickness="1 mm"/>
                <strip name="strip" width="1 mm" on="air" count="2" gap="1 mm"/>
              </structure>
              <analysis name="response" structure="pad">
                <sweep values="1 GHz"/>
              </analysis>
            </wave:Design>
            """;

    private SchematicPage schematic;
    private Canvas canvas;

    @BeforeEach
    void showSchematic() throws CoreException {
        open(PAD);
        schematic = show((SchematicPage) editor.pages().of((Structure) named("pad")));
        canvas = schematic.canvas().control();
    }

    @Test
    void aPartIsAddedTurnedWiredGroundedAndGivenAValueAndAllIsUndone() {
        Pin right = pin("R1", 1);
        add("Resistor", right.at().x(), right.at().y() + 100);
        key(canvas, 'r');
        drag(
                canvas,
                onScreen(pin("R2", 0)).left(),
                onScreen(pin("R2", 0)).top(),
                onScreen(right).left(),
                onScreen(right).top());
        mouse(
                canvas,
                SWT.MouseMove,
                onScreen(pin("R2", 1)).left(),
                onScreen(pin("R2", 1)).top());
        key(canvas, 'g');
        doubleClick(symbol("R2").captions().get(1).box());
        enter(canvas, "25 ohm");

        assertEquals(1, named("R2").getPosition().quarterTurns());
        // 50 ohm in series, then 25 ohm across the 50 ohm load.
        double load = 25.0 * 50 / 75;
        assertEquals(2 * load / (100 + load), transmission(), 1e-12);
        for (int step = 0; step < 5; step++) {
            perform(ActionFactory.UNDO);
        }
        assertEquals(PAD, text());
    }

    @Test
    void aMovedPartKeepsItsNodesAndReopensThere() throws CoreException {
        Position before = symbol("R1").position();
        Rect box = schematic.canvas().onScreen(symbol("R1").body());
        double down = 60 * schematic.canvas().view().scale();
        drag(canvas, box.centreX(), box.centreY(), box.centreX(), box.centreY() + down);
        editor.doSave(new NullProgressMonitor());
        reopen(file);

        assertEquals(new Position(before.x(), before.y() + 60), named("R1").getPosition());
        assertEquals("1 2", ((CircuitPart) named("R1")).getNodes());
    }

    @Test
    void deletingAWireLeavesItsPartAndIsMarkedAsAFault() {
        Spot middle = shown().wires().get(0).path().get(1);
        Rect at = schematic.canvas().onScreen(Rect.around(middle.x(), middle.y(), 0, 0));
        click(canvas, at.left(), at.top());
        perform(ActionFactory.DELETE);

        assertEquals(1, shown().wires().size());
        assertEquals(3, shown().symbols().size());
        await("the fault", () -> editor.open().faults().of(named("pad")).contains("floating"));
    }

    @Test
    void aValueInTheWrongUnitIsRefused() {
        doubleClick(symbol("R1").body());
        enter(canvas, "3 pF");

        assertFalse(editor.open().refusal().isEmpty());
        assertEquals(PAD, text());
    }

    @Test
    void partsBecomeASubcircuitThatOpensOnADoubleClick() {
        Rect box = schematic.canvas().onScreen(symbol("R1").body());
        click(canvas, box.centreX(), box.centreY());
        choose(canvas, "Make Sub-circuit");
        assertEquals(2.0 / 3, transmission(), 1e-12);

        doubleClick(symbol("X1").body());
        assertSame(named("R1").eContainer(), schematic.structure().orElseThrow());
    }

    @Test
    void aBlockGetsALengthAndOnePinForEachPort() {
        add("Structure block", 200, 200);

        var block = (StructureBlock) named("B1");
        assertSame(named("pair"), block.getStructure());
        assertEquals("10 mm", block.getLength());
        assertEquals(4, symbol("B1").pins().size());
    }

    private void add(String title, int x, int y) {
        Rect at = schematic.canvas().onScreen(Rect.around(x, y, 0, 0));
        var press = new Event();
        press.x = (int) at.left();
        press.y = (int) at.top();
        press.button = 3;
        canvas.notifyListeners(SWT.MouseDown, press);
        item(item(canvas.getMenu(), "&New").getMenu(), title).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static MenuItem item(Menu menu, String text) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private void doubleClick(Rect area) {
        Rect box = schematic.canvas().onScreen(area);
        mouse(canvas, SWT.MouseDoubleClick, box.centreX(), box.centreY());
        settle();
    }

    private Schematic shown() {
        return Schematic.of((Circuit) named("pad"), values());
    }

    private Values values() {
        return Values.of(editor.open().design().orElseThrow());
    }

    private Symbol symbol(String name) {
        return shown().symbolOf(named(name)).orElseThrow();
    }

    private Pin pin(String name, int index) {
        return symbol(name).pins().get(index);
    }

    private Rect onScreen(Pin pin) {
        return schematic.canvas().onScreen(Rect.around(pin.at().x(), pin.at().y(), 0, 0));
    }

    private double transmission() {
        return Solve.first(values()).tables().get(1).number(0, "s2_1_re");
    }
}
