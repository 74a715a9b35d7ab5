/** The potential about conductors and dielectrics of any shape, with every interface and plane meshed. */
@NonNullByDefault
package org.wavewright.solver.crosssection.internal.shaped;

import org.eclipse.jdt.annotation.NonNullByDefault;
