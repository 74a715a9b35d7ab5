package org.wavewright.editing.schematic;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavewright.editing.Edits;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.support.Nodes;
import org.wavewright.model.values.Values;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.testing.Solve;

/** Builds circuits from a short notation. */
final class Circuits {
    private Circuits() {}

    /** Each element is a {@link PartKind} and its nodes, such as "RESISTOR 1 2". They are named e0, e1 and so on. */
    static Circuit of(String... elements) {
        Design design = Solve.parse("<structure xsi:type='wave:Circuit' name='c'/>");
        var circuit = (Circuit) design.getStructures().get(0);
        for (int i = 0; i < elements.length; i++) {
            List<String> words = List.of(elements[i].split(" "));
            Element element = PartKind.valueOf(words.get(0)).create();
            element.setName("e" + i);
            Nodes.list(element, words.subList(1, words.size()));
            if (element instanceof Port port) {
                circuit.getPorts().add(port);
            } else {
                circuit.getParts().add((CircuitPart) element);
            }
        }
        return circuit;
    }

    /** Any parts on any nodes; some list too few. */
    static Circuit random(Random random) {
        int nodes = 2 + random.nextInt(8);
        return of(Stream.generate(() -> {
                    PartKind kind = PartKind.values()[random.nextInt(PartKind.values().length)];
                    int count = kind == PartKind.PORT ? 1 : random.nextInt(4) > 0 ? 2 : random.nextInt(6);
                    return kind
                            + random.ints(count, 0, nodes)
                                    .mapToObj(node -> " " + node)
                                    .collect(Collectors.joining());
                })
                .limit(1 + random.nextInt(14))
                .toArray(String[]::new));
    }

    static Schematic drawn(Circuit circuit) {
        return Schematic.of(circuit, Values.of(Edits.designOf(circuit)));
    }
}
