/** The lines that feed a layout, and their modes. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.feed;

import org.eclipse.jdt.annotation.NonNullByDefault;
