/** Lines with signal conductors, as matrices per metre. */
@NonNullByDefault
package org.wavewright.solver.section.internal.line;

import org.eclipse.jdt.annotation.NonNullByDefault;
