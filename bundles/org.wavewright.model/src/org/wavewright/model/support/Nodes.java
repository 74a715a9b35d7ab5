package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Circuit;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Element;
import org.wavewright.model.Port;
import org.wavewright.model.WavePackage.Literals;

/** The nodes that parts and ports name. */
public final class Nodes {
    /** The name of the ground node. */
    public static final String GROUND = "0";

    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h,]+");

    private Nodes() {}

    /** The node on each terminal of a part, as far as it lists them. */
    public static List<String> of(CircuitPart part) {
        return split(part.getNodes());
    }

    /** The node of a port; empty if it has none. */
    public static String of(Port port) {
        return String.join(" ", split(port.getNode()));
    }

    /** The nodes that a part or a port lists. */
    public static List<String> listedBy(Element element) {
        return element instanceof CircuitPart part ? of(part) : split(((Port) element).getNode());
    }

    public static void list(Element element, List<String> nodes) {
        if (!nodes.equals(listedBy(element))) {
            element.eSet(
                    element instanceof Port ? Literals.PORT__NODE : Literals.CIRCUIT_PART__NODES,
                    String.join(" ", nodes));
        }
    }

    /** The ports and parts of a circuit. */
    public static List<Element> usersIn(Circuit circuit) {
        var users = new ArrayList<Element>(circuit.getPorts());
        users.addAll(circuit.getParts());
        return users;
    }

    /** Gives one name after another that no node of a circuit has yet. */
    public static Supplier<String> unusedIn(Circuit circuit) {
        var taken = new HashSet<String>();
        usersIn(circuit).forEach(user -> taken.addAll(listedBy(user)));
        return Stream.iterate(1, number -> number + 1)
                .map(Object::toString)
                .filter(name -> !taken.contains(name))
                .iterator()::next;
    }

    public static List<String> split(@Nullable String names) {
        var nodes = new ArrayList<String>();
        for (String name : SEPARATOR.split(names == null ? "" : names)) {
            if (!name.isEmpty()) {
                nodes.add("gnd".equalsIgnoreCase(name) ? GROUND : name);
            }
        }
        return nodes;
    }
}
