/** What one computation asks of another. Solvers meet here and nowhere else, and every answer passes through the store. */
@NonNullByDefault
package org.wavewright.core.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
