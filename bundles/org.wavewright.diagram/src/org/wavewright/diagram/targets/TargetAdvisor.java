package org.wavewright.diagram.targets;

import java.util.List;
import java.util.Optional;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Presenter;
import org.wavewright.model.Structure;
import org.wavewright.model.values.Values;

/** Suggests what a dimension might be solved for. A {@link Presenter} that has suggestions implements this too. */
public interface TargetAdvisor {
    /**
     * The usual targets, the likeliest first. Every advisor is asked about every structure, also of another type. It
     * answers in milliseconds, and changes nothing.
     *
     * @param drawn the structure on whose drawing the dimension stands
     */
    List<Target> targets(Structure drawn, DimensionLine.Binding dimension, Values values);

    /** What to show beside a structure's drawing, if it is of the advisor's type. */
    default Optional<Readout> readout(Structure structure) {
        return Optional.empty();
    }
}
