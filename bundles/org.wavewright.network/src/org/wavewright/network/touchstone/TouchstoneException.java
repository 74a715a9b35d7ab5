package org.wavewright.network.touchstone;

import java.io.IOException;

/** A file is not valid Touchstone, CITIfile or MDIF. The message reads {@code file:line: reason}. */
public final class TouchstoneException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    TouchstoneException(String file, int line, String reason) {
        super(file + ":" + line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** Returns the line at fault, counted from one. */
    public int line() {
        return line;
    }

    /** Returns what is wrong, without the file and line. */
    public String reason() {
        return reason;
    }
}
