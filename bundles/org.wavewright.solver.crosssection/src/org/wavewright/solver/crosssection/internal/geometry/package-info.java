/** The shapes that the boundary elements take, and what makes them unsolvable. */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
