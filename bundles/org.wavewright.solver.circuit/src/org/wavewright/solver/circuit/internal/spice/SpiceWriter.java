package org.wavewright.solver.circuit.internal.spice;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/** Writes a circuit as SPICE 3 sub-circuits, using only R, L, C, T and controlled sources. */
public final class SpiceWriter {
    private final StringBuilder text = new StringBuilder();
    private final Map<Wiring, String> written = new IdentityHashMap<>();
    private final Predicate<Device> needsResistance;

    public SpiceWriter() {
        this(device -> false);
    }

    /** @param needsResistance the devices that get a little in series */
    SpiceWriter(Predicate<Device> needsResistance) {
        this.needsResistance = needsResistance;
    }

    /**
     * Writes a circuit, after those that it uses, unless it is written already.
     *
     * @return its SPICE name
     * @throws IllegalArgumentException if SPICE has no element for one of its parts
     */
    public String define(Wiring wiring) {
        if (!written.containsKey(wiring)) {
            String name = plain(wiring.name()) + "_" + (written.size() + 1);
            written.put(wiring, name);
            String body = new SpiceBody(wiring, this).text();
            text.append(".subckt ").append(name).append(body).append(".ends\n\n");
        }
        return written.getOrDefault(wiring, "");
    }

    /** Returns all that was defined. */
    public String text() {
        return text.toString();
    }

    boolean needsResistance(Device device) {
        return needsResistance.test(device);
    }

    /** SPICE ignores case and knows few characters, so a name only guides the reader; a number makes it unique. */
    static String plain(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "_");
    }
}
