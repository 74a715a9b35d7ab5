/** Hollow and dielectric guides. */
@NonNullByDefault
package org.wavewright.solver.section.internal.guide;

import org.eclipse.jdt.annotation.NonNullByDefault;
