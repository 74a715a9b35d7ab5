/** The one way from the EMF model to the physical description. */
@NonNullByDefault
package org.wavewright.core.translation;

import org.eclipse.jdt.annotation.NonNullByDefault;
