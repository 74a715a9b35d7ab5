/**
 * Reads, checks and draws planar layouts. Until {@link org.wavewright.solver.layout.internal.LayoutShapes} hands them
 * over, all coordinates are those of the plan: its x is the physical z, and its y the physical x.
 */
@NonNullByDefault
package org.wavewright.solver.layout.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
