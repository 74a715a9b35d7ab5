/** Reads tubes and masers from the model. */
@NonNullByDefault
package org.wavewright.solver.tube.internal.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
