package org.wavewright.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

/** Other people's programs that tests compare with. */
public final class Peers {
    private Peers() {}

    /** Ends a test whose peer is not installed: it is skipped, but fails under CI, which installs them all. */
    public static <T> T missing(String peer) {
        String message = peer + " is not installed";
        assertFalse("true".equalsIgnoreCase(System.getenv("CI")), message);
        return abort(message);
    }
}
