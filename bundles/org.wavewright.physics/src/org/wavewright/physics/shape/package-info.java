/**
 * Where things are, in metres. The axes are the same for every structure: x across, y up, and z along the wave. Where
 * shapes overlap, the later one holds; where there is none, there is vacuum.
 */
@NonNullByDefault
package org.wavewright.physics.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
