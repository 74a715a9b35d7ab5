/** What things are made of, as functions of frequency. The time factor is exp(+jωt), so loss is a negative imaginary part. */
@NonNullByDefault
package org.wavewright.physics.material;

import org.eclipse.jdt.annotation.NonNullByDefault;
