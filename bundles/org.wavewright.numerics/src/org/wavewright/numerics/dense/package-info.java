/**
 * The arithmetic beneath {@code ComplexMatrix}: what a back end must do, how work is shared among the cores, and the back
 * end in Java. An array holds a matrix column by column, each entry as its real part followed by its imaginary part.
 * Ranges include their start and exclude their end. "Golub and Van Loan" is their <i>Matrix Computations</i>, 4th ed.
 */
@NonNullByDefault
package org.wavewright.numerics.dense;

import org.eclipse.jdt.annotation.NonNullByDefault;
