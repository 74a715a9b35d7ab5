/** Makes, changes and draws the stack-ups of printed boards. */
@NonNullByDefault
package org.wavewright.editing.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
