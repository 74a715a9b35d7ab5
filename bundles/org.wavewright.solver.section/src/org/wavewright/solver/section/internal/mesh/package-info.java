/** Triangles that fill the field's part of a cross-section, graded towards its corners. */
@NonNullByDefault
package org.wavewright.solver.section.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
