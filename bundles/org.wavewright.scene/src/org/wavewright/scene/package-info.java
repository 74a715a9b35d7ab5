/** Lays a drawing out in pixels, as marks that any canvas can paint and handles that an editor can offer. */
@NonNullByDefault
package org.wavewright.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
