package org.wavewright.solver.delayline.internal.wave;

import java.util.List;
import org.wavewright.numerics.Require;

/**
 * A row of equal conductors, each linked to one neighbour at the near end and to the other at the far end.
 *
 * @param sections of each conductor, from the near end
 * @param pitch from one conductor to the next, in metres
 * @param linkResistance in series in each link, in ohms
 */
public record SectionedLine(List<LineSection> sections, double pitch, double linkResistance) {
    public SectionedLine {
        sections = List.copyOf(sections);
        if (sections.isEmpty()) {
            throw new IllegalArgumentException("a delay line needs at least one section");
        }
        Require.positive("the pitch (m)", pitch);
        Require.atLeast("the resistance of a link (ohm)", linkResistance, 0);
    }

    public boolean isLossy() {
        return linkResistance > 0 || sections.stream().anyMatch(LineSection::isLossy);
    }

    SectionedLine withoutLoss() {
        return new SectionedLine(sections.stream().map(LineSection::withoutLoss).toList(), pitch, 0);
    }
}
