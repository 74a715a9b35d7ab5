/** What the quasi-TEM models of rows of conductors share. */
@NonNullByDefault
package org.wavewright.physics.line;

import org.eclipse.jdt.annotation.NonNullByDefault;
