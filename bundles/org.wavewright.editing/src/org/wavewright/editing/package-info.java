/** Every change that an editor makes to a design, as an EMF command. {@link org.wavewright.editing.Edits} is the way in. */
@NonNullByDefault
package org.wavewright.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
