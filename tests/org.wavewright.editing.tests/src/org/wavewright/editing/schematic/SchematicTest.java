package org.wavewright.editing.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;
import org.wavewright.model.Capacitor;
import org.wavewright.model.Circuit;
import org.wavewright.model.LinePart;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.layout.Position;
import org.wavewright.model.support.Nodes;
import org.wavewright.scene.SceneSvg;
import org.wavewright.scene.Theme;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.SchematicMarks;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.scene.schematic.Wire;

class SchematicTest {
    @Test
    void aLadderRunsFromLeftToRightWithItsShuntsBelow() {
        Schematic ladder =
                Circuits.drawn(Circuits.of("PORT a", "PORT c", "INDUCTOR c b", "CAPACITOR 0 b", "INDUCTOR a b"));

        List<Symbol> inOrder = ladder.symbols().stream()
                .sorted(Comparator.comparingInt(symbol -> symbol.position().x()))
                .toList();
        assertEquals(
                List.of("e0", "e4", "e3", "e2", "e1"),
                inOrder.stream().map(symbol -> symbol.element().getName()).toList());
        assertTrue(ladder.wires().stream().allMatch(wire -> wire.points().length == 4), "every wire is straight");
        assertEquals(1, ladder.junctions().size());
        Pin grounded = ladder.pins().filter(Pin::isGrounded).findFirst().orElseThrow();
        assertEquals(new Spot(0, 1), grounded.outward());
    }

    @Test
    void automaticLayoutOverlapsNothingAndThePictureShowsTheNodes() {
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Circuit circuit = Circuits.random(random);
            Schematic schematic = Circuits.drawn(circuit);
            String text = DesignFiles.text(Edits.designOf(circuit));

            assertEquals(circuit.eContents().size(), schematic.symbols().size(), text);
            for (Symbol one : schematic.symbols()) {
                assertTrue(
                        schematic.symbols().stream()
                                .noneMatch(other -> other != one && other.body().overlaps(one.body())),
                        text);
            }
            assertShowsItsNodes(schematic, text);
        }
    }

    @Test
    void partsThrownOnTopOfEachOtherNeverLookJoinedByAWire() {
        var random = new Random(2);
        for (int trial = 0; trial < 80; trial++) {
            Circuit circuit = Circuits.random(random);
            Nodes.usersIn(circuit)
                    .forEach(user -> user.setPosition(
                            new Position(random.nextInt(400), random.nextInt(300), random.nextInt(4))));
            assertShowsItsNodes(Circuits.drawn(circuit), DesignFiles.text(Edits.designOf(circuit)));
        }
    }

    @Test
    void aLongLadderGoesOnBelowAndALongerOneIsNotDrawn() {
        Schematic schematic = Circuits.drawn(ladder(100));

        assertTrue(schematic.bounds().width() < 1600);
        assertShowsItsNodes(schematic, "");
        assertTrue(Schematic.isTooLarge(ladder(Schematic.MOST_PINS)));
        assertEquals(List.of(), Circuits.drawn(ladder(Schematic.MOST_PINS)).symbols());
    }

    @Test
    void captionsShowWhatValuesComeToAndNamesStayText() {
        Circuit circuit = Circuits.of("LINE 1 2", "CAPACITOR 2 0");
        ((LinePart) circuit.getParts().get(0)).setAngle("2 * 15 deg");
        ((Capacitor) circuit.getParts().get(1)).setCapacitance("unknown");
        circuit.getParts().get(1).setName("<script>");

        String svg = SceneSvg.of(new SchematicMarks(Theme.LIGHT).scene(Circuits.drawn(circuit)), "Schematic");
        for (String caption : List.of("50 Ω", "30°", "at 1 GHz", "unknown", "&lt;script&gt;")) {
            assertTrue(svg.contains(">" + caption + "<"), caption);
        }
    }

    private static Circuit ladder(int sections) {
        return Circuits.of(IntStream.rangeClosed(1, sections)
                .boxed()
                .flatMap(i -> Stream.of("INDUCTOR " + i + " " + (i + 1), "CAPACITOR " + i + " 0"))
                .toArray(String[]::new));
    }

    /** Reads the picture as a person would: wires join where one ends, and tags of one name join. */
    private static void assertShowsItsNodes(Schematic schematic, String text) {
        var groups = new HashMap<Pin, Set<Pin>>();
        schematic.pins().forEach(pin -> groups.put(pin, new HashSet<>(Set.of(pin))));
        BiConsumer<Pin, Pin> join = (one, other) -> {
            Set<Pin> group = groups.get(one);
            group.addAll(groups.get(other));
            group.forEach(pin -> groups.put(pin, group));
        };
        for (Wire wire : schematic.wires()) {
            for (int i = 0; i < wire.path().size(); i++) {
                Spot spot = wire.path().get(i);
                schematic.pins().filter(pin -> pin.at().equals(spot)).forEach(pin -> join.accept(wire.pin(), pin));
                if (i == 0 || i == wire.path().size() - 1 || wire.isCorner(i)) {
                    schematic.wires().stream()
                            .filter(other -> other.path().contains(spot))
                            .forEach(other -> join.accept(wire.pin(), other.pin()));
                }
            }
        }
        for (Pin tagged : schematic.tagged()) {
            schematic.tagged().stream()
                    .filter(other -> other.node().equals(tagged.node()))
                    .forEach(other -> join.accept(tagged, other));
        }
        schematic
                .pins()
                .filter(pin -> !pin.isGrounded() && !pin.node().isEmpty())
                .forEach(pin -> assertEquals(
                        schematic
                                .pins()
                                .filter(other -> other.node().equals(pin.node()))
                                .collect(Collectors.toSet()),
                        groups.get(pin),
                        text));
    }
}
