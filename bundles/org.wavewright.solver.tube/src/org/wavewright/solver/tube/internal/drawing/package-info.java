/** Draws tubes and masers. */
@NonNullByDefault
package org.wavewright.solver.tube.internal.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
