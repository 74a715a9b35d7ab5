/** Draws plane figures, for every structure that is made of them. */
@NonNullByDefault
package org.wavewright.diagram.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
