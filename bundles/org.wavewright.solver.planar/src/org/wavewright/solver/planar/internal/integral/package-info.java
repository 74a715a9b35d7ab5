/** Galerkin's integrals of a basis with the kernels of a medium. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.integral;

import org.eclipse.jdt.annotation.NonNullByDefault;
