package org.wavewright.physics.section;

/** A signal conductor that touches other metal, or of which nothing is left. */
public final class ShortedConductorsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int signal;

    ShortedConductorsException(String message, int signal) {
        super(message);
        this.signal = signal;
    }

    /** The index of the conductor among the signal conductors. */
    public int signal() {
        return signal;
    }
}
