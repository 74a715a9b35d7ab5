package org.wavewright.core.block;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;

/** A structure that is ready to give its network. It holds no reference to the model. */
public interface BlockSource {
    /** The number of ports. A symbol has the first half on its left, so number near ends before far ends. */
    int ports();

    /**
     * Returns the network at these frequencies, against any references. A circuit finds its delay by asking for
     * frequencies one part in a million apart, so the network must be smooth: use one mesh or basis for the whole call.
     *
     * @param frequencies in hertz, positive and ascending; a sweep from 0 Hz asks for some from 100 kHz down to 1 mHz
     * @throws NoSolutionException if there is no answer at one of them
     */
    BlockResponse solve(double[] frequencies, IProgressMonitor monitor);

    /**
     * Whether the error of a response bounds its S-parameters themselves, relative to the incident wave. Otherwise it is
     * taken as the relative error of the block's impedances and speeds, which a circuit multiplies by its electrical length.
     */
    default boolean boundsScattering() {
        return false;
    }

    /** Whether a thousand frequencies take a second or less. */
    default boolean isQuick() {
        return true;
    }

    /** As {@link org.wavewright.core.Computation#costNotice}, for this many frequencies. */
    default Optional<String> costNotice(int frequencies) {
        return Optional.empty();
    }

    /** As {@link org.wavewright.core.result.Result#omissions}. */
    default List<String> omissions() {
        return List.of();
    }
}
