/** Horizontal layers. Heights are in metres, along y, and count from the floor. */
@NonNullByDefault
package org.wavewright.physics.stack;

import org.eclipse.jdt.annotation.NonNullByDefault;
