/** A circuit as a schematic, with no widget in it: symbols, placement, wires and edits. Units are pixels, y downwards. */
@NonNullByDefault
package org.wavewright.scene.schematic;

import org.eclipse.jdt.annotation.NonNullByDefault;
