package org.wavewright.solver.crosssection.internal.mesh;

import org.wavewright.solver.crosssection.internal.green.Segment;

/**
 * A piece of a face, with an even charge on it.
 *
 * @param conductor the index of the conductor
 */
public record Panel(Segment segment, int conductor) {}
