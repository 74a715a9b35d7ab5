package org.wavewright.core;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.result.Result;

/** The work of a {@link Solver} on input that it has already read. */
@FunctionalInterface
public interface Computation {
    /**
     * Solves.
     *
     * @throws NoSolutionException if there is no answer that the solver can stand behind
     * @throws OperationCanceledException within a second of the monitor being cancelled
     */
    Result run(IProgressMonitor monitor);

    /** Whether it takes a second or less. The IDE repeats quick work after every edit, and waits for Run otherwise. */
    default boolean isQuick() {
        return true;
    }

    /**
     * For work that will take more than some ten seconds, how long and why, such as "about 3 minutes, since the
     * slab of 5 µm sets the time step". The user is told before the work starts, so this must answer at once.
     */
    default Optional<String> costNotice() {
        return Optional.empty();
    }
}
