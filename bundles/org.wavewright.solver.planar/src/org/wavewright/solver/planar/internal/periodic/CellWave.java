package org.wavewright.solver.planar.internal.periodic;

/**
 * One wave of a sector, at one refinement.
 *
 * @param phase at which it was solved, in radians
 * @param groupVelocity in m/s
 * @param damping by which its amplitude would decay in time, in 1/s
 * @param fields for each harmonic, the mean of |Ez|² over the beam, for an energy of 1 J in each metre of line
 * @param amplitudes of the unknowns for the same energy, as [real or imaginary part][unknown]
 */
record CellWave(
        double phase, double frequency, double groupVelocity, double damping, double[] fields, double[][] amplitudes) {}
