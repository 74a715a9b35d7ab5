/** What the workspace remembers of each design: its kept traces, and the analysis that was chosen. For the UI thread. */
@NonNullByDefault
package org.wavewright.ui.results.internal.kept;

import org.eclipse.jdt.annotation.NonNullByDefault;
