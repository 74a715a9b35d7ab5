package org.wavewright.solver.circuit.internal.nodal;

import java.util.List;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.network.Network;

/**
 * What a circuit does at its ports.
 *
 * @param network in power waves against the terminations
 * @param delays the group delay of each entry in seconds, by frequency and then row by row
 * @param error of the scattering parameters
 * @param interpolated a sentence for each file that was read between its samples
 */
public record CircuitResponse(
        Network network, double[] delays, ErrorEstimate error, List<String> warnings, List<String> interpolated) {
    /** Returns −d(arg S)/dω in seconds, or NaN where the entry is zero and has no phase. */
    public double delay(int point, int row, int column) {
        return delays[(point * network.ports() + row) * network.ports() + column];
    }
}
