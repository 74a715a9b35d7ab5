package org.wavewright.editing.goal;

/**
 * What a search for a target has found.
 *
 * @param met whether the value meets the target; otherwise it comes nearest
 * @param value of the number that was varied, in SI
 * @param message for the user: what the value gives, and why the target is out of reach if it is
 */
public record Finding(boolean met, double value, String message) {}
