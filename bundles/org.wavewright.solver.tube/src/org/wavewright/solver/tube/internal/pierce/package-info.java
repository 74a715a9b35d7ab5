/** Pierce's small-signal theory of a beam beside a slow wave. */
@NonNullByDefault
package org.wavewright.solver.tube.internal.pierce;

import org.eclipse.jdt.annotation.NonNullByDefault;
