/** Adaptive sampling of costly functions, and their interpolation by rational ones. */
@NonNullByDefault
package org.wavewright.numerics.rational;

import org.eclipse.jdt.annotation.NonNullByDefault;
