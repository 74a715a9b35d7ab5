package org.wavewright.cli;

import java.io.PrintWriter;

/**
 * Where a command talks.
 *
 * @param out for results alone
 * @param err for progress, warnings and errors
 * @param interactive whether a person watches {@code err}, so that a progress bar helps
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** Writes a line to {@code err} at once, over any progress bar. */
    void tell(String line) {
        err.println((interactive ? ProgressBar.ERASE : "") + printable(line));
        err.flush();
    }

    /** Tells something that is neither a warning nor an error. */
    void note(String text) {
        tell("note: " + text);
    }

    /** A file's text must not steer the terminal. */
    static String printable(String text) {
        var shown = new StringBuilder(text);
        for (int i = 0; i < shown.length(); i++) {
            if (Character.isISOControl(shown.charAt(i)) && shown.charAt(i) != '\n') {
                shown.setCharAt(i, ' ');
            }
        }
        return shown.toString();
    }
}
