package org.wavewright.ui.results.internal.kept;

import java.util.List;
import org.wavewright.core.result.Result;

/**
 * A result that the user has kept to compare later ones with. It is saved as it stands here; see {@link DataFile}.
 *
 * @param assignments the design's parameters as they were, such as "w = 1 mm"
 */
public record KeptTrace(List<String> assignments, Result result) {
    private static final int MOST_DIFFERENCES = 3;

    /** Those of its assignments that are not among some others; empty if there are none. */
    public String differencesFrom(List<String> others) {
        List<String> differing =
                assignments.stream().filter(each -> !others.contains(each)).toList();
        return differing.size() > MOST_DIFFERENCES
                ? String.join(", ", differing.subList(0, MOST_DIFFERENCES)) + ", …"
                : String.join(", ", differing);
    }
}
