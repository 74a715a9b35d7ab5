/** The operations on a schematic. */
@NonNullByDefault
package org.wavewright.editing.schematic;

import org.eclipse.jdt.annotation.NonNullByDefault;
