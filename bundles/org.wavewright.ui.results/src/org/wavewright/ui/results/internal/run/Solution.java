package org.wavewright.ui.results.internal.run;

import java.util.List;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.store.ContentKey;
import org.wavewright.model.Design;

/**
 * An outcome, with the design as it was then.
 *
 * @param design a copy that nothing changes
 * @param key of its inputs
 * @param stored whether it came from the store, so that its time is not that of a solution
 */
public record Solution(Outcome outcome, Design design, ContentKey key, boolean stored) {
    /** The parameters, such as "w = 1 mm". */
    List<String> assignments() {
        return design.getParameters().stream()
                .map(parameter -> parameter.getName() + " = " + parameter.getValue())
                .toList();
    }
}
