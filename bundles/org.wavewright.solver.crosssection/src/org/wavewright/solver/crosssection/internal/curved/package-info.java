/**
 * Boundary elements of any order on the straight and curved edges of a partition. They serve the potential in
 * dielectrics of any shape, and the current in and about the metal.
 */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.curved;

import org.eclipse.jdt.annotation.NonNullByDefault;
