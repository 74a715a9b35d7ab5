/** The current inside the metal of a cross-section, and with it the resistance and inductance from direct current up. */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.skin;

import org.eclipse.jdt.annotation.NonNullByDefault;
