package org.wavewright.core.run;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;

/** An analysis or study whose input has been read and checked. It no longer depends on the model. */
public interface Task {
    /**
     * Does the work.
     *
     * @throws NoSolutionException if it fails in any way
     * @throws OperationCanceledException if the monitor is cancelled
     */
    Outcome run(IProgressMonitor monitor);

    /** Whether it is quick enough to repeat after every edit. */
    boolean isQuick();

    /** Whether its result is in the store, so that running it solves nothing. */
    default boolean isStored() {
        return false;
    }

    /** What to tell the user before work that will be long. */
    default Optional<String> costNotice() {
        return Optional.empty();
    }
}
