package org.wavewright.solver.tube.internal.pierce;

import java.util.ArrayList;
import java.util.List;

/**
 * A uniform part of a tube.
 *
 * @param length in metres
 * @param attenuation in Np/m, beyond that of the circuit itself
 * @param severed whether it has no circuit
 */
public record Stretch(double length, double attenuation, boolean severed) {
    /** A part with nothing added to its circuit. */
    public static Stretch plain(double length) {
        return new Stretch(length, 0, false);
    }

    /** The runs of stretches between severs. */
    static List<List<Stretch>> sections(List<Stretch> stretches) {
        var sections = new ArrayList<List<Stretch>>();
        int first = 0;
        for (int i = 0; i <= stretches.size(); i++) {
            if (i == stretches.size() || stretches.get(i).severed) {
                if (i > first) {
                    sections.add(stretches.subList(first, i));
                }
                first = i + 1;
            }
        }
        return sections;
    }

    /** The part of some stretches that lies before a position in metres. */
    static List<Stretch> upTo(List<Stretch> stretches, double position) {
        var before = new ArrayList<Stretch>();
        double left = position;
        for (Stretch stretch : stretches) {
            if (left > 0) {
                before.add(new Stretch(Math.min(left, stretch.length), stretch.attenuation, stretch.severed));
            }
            left -= stretch.length;
        }
        return before;
    }

    /** In metres. */
    static double lengthOf(List<Stretch> stretches) {
        return stretches.stream().mapToDouble(Stretch::length).sum();
    }
}
