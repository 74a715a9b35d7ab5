/** Cuts the conductor faces of a cross-section into graded panels. */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
