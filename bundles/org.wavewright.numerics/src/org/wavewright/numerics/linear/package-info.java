/** Matrices, factorisations and eigenproblems that Commons Math lacks, or has only on boxed numbers. */
@NonNullByDefault
package org.wavewright.numerics.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
