package org.wavewright.diagram.targets;

import java.util.List;
import org.wavewright.model.Analysis;

/**
 * The few figures by which a structure is judged at a glance, from an analysis that is quick enough to follow a drag.
 *
 * @param analysis as in a {@link Target}
 * @param figures names of key figures, the main one first; those that the result lacks are left out
 */
public record Readout(Analysis analysis, List<String> figures) {
    public Readout {
        figures = List.copyOf(figures);
    }
}
