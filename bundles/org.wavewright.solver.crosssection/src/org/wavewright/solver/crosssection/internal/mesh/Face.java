package org.wavewright.solver.crosssection.internal.mesh;

/**
 * A straight stretch of a conductor's surface, within one layer or along an interface.
 *
 * @param line horizontal or vertical
 * @param conductor the index of the conductor
 */
record Face(Box line, int conductor) {}
