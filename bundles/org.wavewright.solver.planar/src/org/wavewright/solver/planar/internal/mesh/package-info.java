/** Divides thin metal into a few large quadrilaterals, which are squeezed towards its edges. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
