/** The matrix of a finite layout at any frequency of a band, in the open or in a box. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.fill;

import org.eclipse.jdt.annotation.NonNullByDefault;
