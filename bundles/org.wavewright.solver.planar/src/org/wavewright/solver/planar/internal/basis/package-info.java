/** Polynomials for the current and charge on a mesh. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.basis;

import org.eclipse.jdt.annotation.NonNullByDefault;
