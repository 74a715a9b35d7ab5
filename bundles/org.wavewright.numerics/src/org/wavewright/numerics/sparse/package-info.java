/** Direct solution of the complex symmetric equations that finite elements give. */
@NonNullByDefault
package org.wavewright.numerics.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
