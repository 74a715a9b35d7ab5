package org.wavewright.studies;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.model.Study;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;

/** What tells a sweep from a tolerance study: where its points are, and what is made of them. */
interface Sampling {
    /** The most points in one study. */
    int MOST_POINTS = 1_000_000;

    int size();

    /** The values of the varied parameters at a point; the same in every thread, shard and run. */
    double[] point(int index);

    /** Checks what can be checked only beside a result, before any point is solved. */
    default void begin(IProgressMonitor monitor) {}

    /** The key figures to keep of a point. */
    default List<Figure> figuresOf(Result result) {
        return result.figures();
    }

    /** Adds the tables, figures and plots that sum up the points. */
    void sumUp(Observations observed, Result.Builder result, Workers workers);

    /** Refuses a study that is too large. */
    static int limited(Study study, double points) {
        if (points > MOST_POINTS) {
            throw DesignException.at(
                    study, null, "it has " + Notation.exact(points) + " points; the limit is " + MOST_POINTS);
        }
        return (int) points;
    }
}
