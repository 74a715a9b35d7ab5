package org.wavewright.studies;

import java.util.List;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.result.Result;

/** What a tuning aims at. */
interface Objective {
    /**
     * How far a result is from the aim, as numbers whose squares are summed. There are as many for every result.
     *
     * @throws NoSolutionException if this result cannot be judged
     */
    double[] residuals(Result result);

    /** The rows that it reads. */
    List<RowFilter> rows();

    /** Whether the residuals can all be zero, so that anything else is a failure. */
    boolean isExact();

    /** Whether one descent finds the best point, so that no scan for others is needed. */
    default boolean hasOneMinimum() {
        return false;
    }

    /** Adds how well the best result meets the aim. */
    void report(Result best, Result.Builder result);

    /** The same in a sentence. */
    String describe(Result best);
}
