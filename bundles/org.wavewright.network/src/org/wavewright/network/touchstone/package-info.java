/** Touchstone 1 and 2, as the IBIS Open Forum specifies it and as instruments write it, and its kin CITIfile and MDIF. */
@NonNullByDefault
package org.wavewright.network.touchstone;

import org.eclipse.jdt.annotation.NonNullByDefault;
