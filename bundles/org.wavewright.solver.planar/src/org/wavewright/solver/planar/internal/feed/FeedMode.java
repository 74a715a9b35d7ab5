package org.wavewright.solver.planar.internal.feed;

import org.wavewright.numerics.Phasor;

/**
 * A wave on a feed that goes as exp(−jβs), scaled so that the sum of its strips' voltages times their currents is 1.
 * For the opposite wave only β changes its sign.
 *
 * @param beta in rad/m
 * @param slip by how much that exceeds the wavenumber of the slowest wave that it can radiate
 * @param current along the feed, as [strip][n] for the functions T_n(u) / (π a √(1 − u²)); so [strip][0] is the strip's current
 * @param charge the divergence of the whole current over −jβ, likewise
 */
public record FeedMode(Phasor beta, double slip, Phasor[][] current, Phasor[][] charge) {}
