package org.wavewright.editing.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Clippings;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Port;
import org.wavewright.model.Subcircuit;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.layout.Position;
import org.wavewright.model.problem.DesignException;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Wire;

class SchematicEditsTest {
    private final Circuit circuit = Circuits.of("PORT in", "PORT 3", "INDUCTOR in 2", "CAPACITOR 2 0", "INDUCTOR 2 3");
    private final String original = text();

    @Test
    void aPartDroppedOnAWireJoinsItAndNothingElseMoves() {
        Schematic before = drawn();
        Spot onWire = before.wires().stream()
                .filter(wire -> "in".equals(wire.node()))
                .findFirst()
                .orElseThrow()
                .path()
                .get(1);

        parts().add(PartKind.RESISTOR.create(), new Position(onWire.x(), onWire.y() + 40, 1))
                .execute();

        assertEquals("R1", circuit.getParts().get(3).getName());
        assertEquals(List.of("in 2", "2 0", "2 3", "in 4"), nodes());
        before.symbols()
                .forEach(symbol ->
                        assertEquals(symbol.position(), symbol.element().getPosition()));
    }

    @Test
    void connectingKeepsAWordBeforeANumber() {
        wires().connect(pin(0, 0), pin(0, 1)).execute();

        assertEquals(List.of("in in", "in 0", "in 3"), nodes());
    }

    @Test
    void aPortCannotBeGroundedAndTheRefusalChangesNothing() {
        var error = assertThrows(DesignException.class, wires().ground(pin(2, 1))::execute);

        assertTrue(error.getMessage().contains("short port 'e1'"), error.getMessage());
        assertEquals(original, text());
    }

    @Test
    void cuttingAnyWirePartsItsNodeInTwo() {
        for (Wire wire : drawn().wires()) {
            Edit cut = wires().cut(wire);
            cut.execute();
            assertEquals(5, drawn().pins().map(Pin::node).distinct().count());
            cut.undo();
            assertEquals(original, text());
        }
    }

    @Test
    void aGroundIsRemovedFromOnePinAndANodeIsRenamedOnAll() {
        wires().disconnect(pin(1, 1)).execute();
        wires().rename(pin(1, 0), " middle ").execute();

        assertEquals(List.of("in middle", "middle 1", "middle 3"), nodes());
        assertThrows(DesignException.class, wires().rename(pin(1, 0), "two words")::execute);
    }

    @Test
    void aPartTurnsClockwiseAndFourTurnsBringItBack() {
        Spot start = pin(1, 0).at();
        for (Spot outward : List.of(new Spot(1, 0), new Spot(0, 1), new Spot(-1, 0), new Spot(0, -1))) {
            parts().rotate(circuit.getParts().subList(1, 2)).execute();
            assertEquals(outward, pin(1, 0).outward());
        }
        assertEquals(start, pin(1, 0).at());
    }

    @Test
    void pastedPartsAreJoinedOnlyToEachOtherAndToGround() {
        parts().paste(Clippings.copy(circuit.getParts().subList(0, 2))).execute();

        assertEquals(List.of("in 2", "2 0", "2 3", "1 4", "4 0"), nodes());
    }

    @Test
    void aSubcircuitHasAPortOnEachSharedNodeAndCannotHoldItsUser() {
        parts().makeSubcircuit(List.copyOf(circuit.getParts().subList(0, 2))).execute();

        Circuit inner = ((Subcircuit) circuit.getParts().get(1)).getCircuit();
        assertEquals(List.of("2 3", "in 2"), nodes());
        assertEquals(
                List.of("in", "2"), inner.getPorts().stream().map(Port::getNode).toList());
        assertEquals(List.of(inner), parts().usableStructures());
        assertEquals(List.of(), new PartEdits(Circuits.drawn(inner)).usableStructures());
    }

    @Test
    void arrangingForgetsAllPlacesIfThereAreAny() {
        parts().arrange().execute();
        parts().move(circuit.getParts(), new Spot(20, 40)).execute();
        assertNotEquals(original, text());

        parts().arrange().execute();
        assertEquals(original, text());
    }

    private Schematic drawn() {
        return Circuits.drawn(circuit);
    }

    private PartEdits parts() {
        return new PartEdits(drawn());
    }

    private WireEdits wires() {
        return new WireEdits(drawn());
    }

    private Pin pin(int part, int index) {
        return drawn().symbolOf(circuit.getParts().get(part))
                .orElseThrow()
                .pins()
                .get(index);
    }

    private List<String> nodes() {
        return circuit.getParts().stream().map(CircuitPart::getNodes).toList();
    }

    private String text() {
        return DesignFiles.text(Edits.designOf(circuit));
    }
}
