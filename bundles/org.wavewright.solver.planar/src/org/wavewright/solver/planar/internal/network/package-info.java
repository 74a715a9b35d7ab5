/** The S-parameters of a layout between its ports. */
@NonNullByDefault
package org.wavewright.solver.planar.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
