/** What an add-on implements to give the waves of its periodic structure, so that tubes and masers can be built on it. */
@NonNullByDefault
package org.wavewright.core.periodic;

import org.eclipse.jdt.annotation.NonNullByDefault;
