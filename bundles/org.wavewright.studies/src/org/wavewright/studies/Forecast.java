package org.wavewright.studies;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.wavewright.core.run.RunTime;

/** Times the first points of a study, and says once how long the rest will take, if that is long. */
final class Forecast {
    /** The first points also pay for compiling the solver, so they are left out of the pace if others follow soon. */
    private static final double WARM_UP_SECONDS = 1;

    private static final double TIMED_SECONDS = 3;

    private final int points;
    private final int threads;
    private final LongSupplier nanoTime;
    private final long start;
    private int done;
    private int doneWarm;
    private double secondsWarm;
    private boolean told;

    /** @param points how many are to be solved */
    Forecast(int points, int threads, LongSupplier nanoTime) {
        this.points = points;
        this.threads = threads;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
    }

    /** Counts a point, and returns the time that is left, such as "about 3 minutes for 900 more points", if it is news. */
    Optional<String> pointDone() {
        double seconds = (nanoTime.getAsLong() - start) / 1e9;
        done++;
        if (doneWarm == 0 && seconds >= WARM_UP_SECONDS) {
            doneWarm = done;
            secondsWarm = seconds;
        }
        if (told || seconds < TIMED_SECONDS) {
            return Optional.empty();
        }
        // Points finish in bursts, one on each thread.
        double pace = done - doneWarm >= 2 * threads
                ? (seconds - secondsWarm) / (done - doneWarm)
                : seconds / Math.max(done, threads);
        int left = points - done;
        told = pace * left > RunTime.LONG;
        return told
                ? Optional.of(RunTime.inWords(pace * left) + " for " + left
                        + (left == 1 ? " more point" : " more points") + ", at the pace so far")
                : Optional.empty();
    }
}
