/** The units in which the user has typed a design. */
@NonNullByDefault
package org.wavewright.diagram.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
