/** The page on which a stack-up and its lines are edited. */
@NonNullByDefault
package org.wavewright.ui.editor.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
