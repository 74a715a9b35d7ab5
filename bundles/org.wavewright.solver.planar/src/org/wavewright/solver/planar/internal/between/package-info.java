/** Analyses and circuit blocks of finite structures between their ports. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.between;

import org.eclipse.jdt.annotation.NonNullByDefault;
