/** One branch of a circuit's dispersion, as smooth functions. */
@NonNullByDefault
package org.wavewright.solver.tube.internal.band;

import org.eclipse.jdt.annotation.NonNullByDefault;
