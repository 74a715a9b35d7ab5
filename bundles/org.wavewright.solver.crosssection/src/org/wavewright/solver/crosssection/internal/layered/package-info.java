/** The potential of free charges in a stack of layers, from its Fourier transform along the layers. */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.layered;

import org.eclipse.jdt.annotation.NonNullByDefault;
