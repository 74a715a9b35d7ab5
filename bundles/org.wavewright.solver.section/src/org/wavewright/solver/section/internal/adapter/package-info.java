/** What the engine gives to the rest of the program: results, blocks and products. */
@NonNullByDefault
package org.wavewright.solver.section.internal.adapter;

import org.eclipse.jdt.annotation.NonNullByDefault;
