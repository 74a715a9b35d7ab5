package org.wavewright.solver.crosssection.internal.geometry;

import java.util.List;
import java.util.OptionalInt;

/** A cross-section that cannot be solved. The message is that of the first fault. */
public final class BadGeometryException extends IllegalArgumentException {
    public static final String NO_LAYER_UNDER_COVER =
            "the cross-section has an upper ground plane but no layer to hold it; add a layer";

    private static final long serialVersionUID = 1;

    /** @param conductor the index of the region to blame; empty for the whole cross-section */
    public record Fault(String message, OptionalInt conductor) {}

    private final transient List<Fault> faults;

    public BadGeometryException(List<Fault> faults) {
        super(faults.get(0).message());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Returns the refusal of a number of conductors beyond the limit. */
    public static String tooMany(long count, int limit) {
        return "the cross-section has " + count + " conductors; the limit is " + limit;
    }
}
