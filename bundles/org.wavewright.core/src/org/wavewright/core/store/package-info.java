/** Keeps results and products by what they were computed from, so that nothing is computed twice. */
@NonNullByDefault
package org.wavewright.core.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
