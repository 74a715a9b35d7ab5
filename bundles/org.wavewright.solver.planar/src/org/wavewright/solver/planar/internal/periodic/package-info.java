/** The waves of a periodic layout, as the frequencies at which the matrix of one cell is singular. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.periodic;

import org.eclipse.jdt.annotation.NonNullByDefault;
