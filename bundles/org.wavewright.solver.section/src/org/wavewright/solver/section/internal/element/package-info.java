/** Curved edge elements of any order, and the forms of a guide's equations on them. */
@NonNullByDefault
package org.wavewright.solver.section.internal.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
