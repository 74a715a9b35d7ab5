/** How another bundle adds a kind of material. The time factor is exp(+jωt), so loss is a negative imaginary part. */
@NonNullByDefault
package org.wavewright.core.material;

import org.eclipse.jdt.annotation.NonNullByDefault;
