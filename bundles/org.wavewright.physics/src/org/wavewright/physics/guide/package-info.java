/** Guides that a few dimensions describe, and their shapes. */
@NonNullByDefault
package org.wavewright.physics.guide;

import org.eclipse.jdt.annotation.NonNullByDefault;
