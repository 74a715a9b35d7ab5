/** The goals that bundles suggest for the dimensions of a drawing. */
@NonNullByDefault
package org.wavewright.diagram.targets;

import org.eclipse.jdt.annotation.NonNullByDefault;
