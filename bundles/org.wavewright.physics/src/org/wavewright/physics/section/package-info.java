/** A cross-section's shapes as a planar graph, with their overlaps resolved once for every method that meshes them. */
@NonNullByDefault
package org.wavewright.physics.section;

import org.eclipse.jdt.annotation.NonNullByDefault;
