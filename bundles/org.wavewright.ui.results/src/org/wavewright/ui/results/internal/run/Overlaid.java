package org.wavewright.ui.results.internal.run;

import java.util.List;
import java.util.Optional;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.PlotOverlay;

/**
 * Lays the latest curves of other analyses over those of one. Each is solved at its own pace, so during a drag a quick
 * curve moves while a slow one stays, and is labelled as out of date.
 */
public final class Overlaid {
    private static final String OUT_OF_DATE = " (out of date)";

    /**
     * How one of the analyses stands.
     *
     * @param notice why it lacks a curve of the present design and none is on its way; otherwise empty
     */
    record Source(String name, Optional<Solution> solution, boolean outOfDate, String notice) {}

    private List<Source> sources = List.of();
    private Optional<Solution> made = Optional.empty();

    /** Whether the legend says which curves are out of date, since the others are not. */
    public static boolean marksOldCurves(List<Trace> traces) {
        return traces.stream().anyMatch(trace -> trace.label().contains(OUT_OF_DATE));
    }

    /** The label that a curve has while it is up to date. */
    public static String unmarked(String label) {
        return label.replace(OUT_OF_DATE, "");
    }

    /** The first one's solution with the curves of the others. It is the same object as long as they stand the same. */
    Optional<Solution> of(List<Source> present) {
        if (!present.equals(sources)) {
            sources = present;
            made = present.get(0).solution.map(this::combine);
        }
        return made;
    }

    private Solution combine(Solution own) {
        List<Source> solved =
                sources.stream().filter(source -> source.solution.isPresent()).toList();
        boolean mixed = solved.stream().anyMatch(source -> !source.outOfDate);
        List<Outcome> outcomes =
                solved.stream().map(source -> labelled(source, mixed)).toList();
        List<String> notices = sources.stream()
                .skip(1)
                .map(Source::notice)
                .filter(notice -> !notice.isEmpty())
                .toList();
        Result result = PlotOverlay.of(outcomes.get(0), outcomes.subList(1, outcomes.size())).result().toBuilder()
                .warnings(notices)
                .build();
        return new Solution(own.outcome().with(result), own.design(), own.key(), own.stored());
    }

    private static Outcome labelled(Source source, boolean mixed) {
        return source.solution
                .orElseThrow()
                .outcome()
                .named(source.name + (mixed && source.outOfDate ? OUT_OF_DATE : ""));
    }
}
