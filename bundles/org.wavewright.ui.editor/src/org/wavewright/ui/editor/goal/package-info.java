/** Solves a dimension for a target, and shows the figures that follow a drag. */
@NonNullByDefault
package org.wavewright.ui.editor.goal;

import org.eclipse.jdt.annotation.NonNullByDefault;
