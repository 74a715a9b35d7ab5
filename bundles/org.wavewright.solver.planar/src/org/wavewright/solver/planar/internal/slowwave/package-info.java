/** The full-wave method for meanders, combs, delay lines and layouts: reads the model, and makes the results. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.slowwave;

import org.eclipse.jdt.annotation.NonNullByDefault;
