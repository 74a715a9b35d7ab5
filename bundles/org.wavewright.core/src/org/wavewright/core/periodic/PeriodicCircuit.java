package org.wavewright.core.periodic;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Result;

/** A reciprocal structure that repeats along z. It holds no reference to the model. */
public interface PeriodicCircuit {
    /** The distance over which the phase is counted, in metres: a turn of a helix, or from one finger to the next. */
    double pitch();

    /** The distance in which the structure repeats, in metres. It is two pitches if each is the last one's mirror image. */
    default double period() {
        return pitch();
    }

    /**
     * Solves one wave. Wavewright chooses the phases, and interpolates between them.
     *
     * @param branch from 1 for the lowest frequencies; the same number names the same smooth curve at every phase
     * @param phase the lag per pitch of space harmonic 0, in radians; above 0 and below π
     * @param tolerance the relative error to aim for
     * @return nothing if the branch has no wave at this phase
     * @throws NoSolutionException if there is no answer that the method can stand behind
     * @throws OperationCanceledException within a second of the monitor being cancelled
     */
    Optional<PeriodicWave> wave(int branch, double phase, double tolerance, IProgressMonitor monitor);

    /** As {@link Result#omissions}. */
    List<String> omissions();

    /** Whether some fifty waves take a second or less. */
    default boolean isQuick() {
        return true;
    }
}
