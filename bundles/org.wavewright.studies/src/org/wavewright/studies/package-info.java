/** Sweeps, tuning and tolerance studies. They see only parameters and result tables, and so work with every solver. */
@NonNullByDefault
package org.wavewright.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
