/** The Green's functions of a stack of layers, in the spectral domain. The time factor is exp(+jωt). */
@NonNullByDefault
package org.wavewright.solver.planar.internal.medium;

import org.eclipse.jdt.annotation.NonNullByDefault;
