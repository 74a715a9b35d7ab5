/** The native back end of {@code ComplexMatrix}. Nothing here is loaded until a large matrix needs it. */
@NonNullByDefault
package org.wavewright.numerics.openblas;

import org.eclipse.jdt.annotation.NonNullByDefault;
