/** The tables, plots and warnings of tubes and masers. */
@NonNullByDefault
package org.wavewright.solver.tube.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
