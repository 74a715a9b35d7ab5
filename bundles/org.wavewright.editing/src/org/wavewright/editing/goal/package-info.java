/** Solves a dimension for a target, and reads the few figures that stand beside a drawing. */
@NonNullByDefault
package org.wavewright.editing.goal;

import org.eclipse.jdt.annotation.NonNullByDefault;
