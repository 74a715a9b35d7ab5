/** A design as nodes and edges: what is shown, where it stands and what is under the pointer. */
@NonNullByDefault
package org.wavewright.editing.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
