package org.wavewright.core.run;

import java.util.Optional;
import org.wavewright.core.Computation;

/**
 * A guess at how long some work takes, from which come {@link Computation#isQuick} and {@link Computation#costNotice}.
 *
 * @param cause of the largest part, to follow "since"
 */
public record RunTime(double seconds, String cause) {
    /** From this many seconds work is announced. */
    public static final double LONG = 10;

    /** Both in turn, with the cause of the longer. */
    public RunTime plus(RunTime other) {
        return new RunTime(seconds + other.seconds, seconds >= other.seconds ? cause : other.cause);
    }

    public boolean isQuick() {
        return seconds <= 1;
    }

    public Optional<String> notice() {
        return seconds < LONG ? Optional.empty() : Optional.of(inWords(seconds) + ", since " + cause);
    }

    /** Such as "about 3 minutes". */
    public static String inWords(double seconds) {
        if (seconds < 100) {
            return "about " + 10 * Math.round(seconds / 10) + " seconds";
        }
        return "about "
                + (seconds < 6000 ? Math.round(seconds / 60) + " minutes" : Math.round(seconds / 3600) + " hours");
    }
}
