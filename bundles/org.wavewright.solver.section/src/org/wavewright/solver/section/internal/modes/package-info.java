/** Finds modes and follows them over frequency. Fields vary as exp(jωt − γz), and an eigenvalue is −γ²/k0². */
@NonNullByDefault
package org.wavewright.solver.section.internal.modes;

import org.eclipse.jdt.annotation.NonNullByDefault;
