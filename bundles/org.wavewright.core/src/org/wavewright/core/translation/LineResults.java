package org.wavewright.core.translation;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.physics.line.LinkedConductors;
import org.wavewright.physics.line.SubstrateDispersion;

/** Turns what the physics of lines gives into what a result needs. */
public final class LineResults {
    private LineResults() {}

    /**
     * The network of linked conductors, against 50 ohm.
     *
     * @throws NoSolutionException at a trapped resonance
     */
    public static Network network(LinkedConductors line, double[] frequencies, IProgressMonitor monitor) {
        try {
            return line.network(frequencies, () -> {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
            });
        } catch (LinkedConductors.TrappedResonanceException trapped) {
            throw new NoSolutionException(String.valueOf(trapped.getMessage()), trapped);
        }
    }

    /** One warning if the highest frequency of a result, in hertz, lies above the onset of dispersion; else none. */
    public static List<String> warnings(SubstrateDispersion substrate, double highestFrequency, double errorEstimate) {
        double onset = substrate.onset(errorEstimate);
        if (!(highestFrequency > onset)) {
            return List.of();
        }
        return List.of("Above about " + Notation.format(onset, "Hz", 2)
                + " dispersion is likely to exceed the error estimate: at "
                + Notation.format(highestFrequency, "Hz", 3) + " the effective permittivity is roughly "
                + Notation.number(100 * substrate.rise(highestFrequency), 2)
                + " % above the quasi-TEM value used here.");
    }
}
