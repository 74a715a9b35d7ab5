package org.wavewright.solver.finline.internal.spectral;

import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.TransverseLine;

/**
 * The rectangular region on one side of the slot, centred on it in y.
 *
 * @param line its layers, from its wall to the slot
 * @param height in metres: that of the housing, or of the gap between ridges
 * @param wallPosition x of its wall, in metres
 * @param direction +1 if the slot lies at greater x than the wall, else −1
 */
public record Side(TransverseLine line, double height, double wallPosition, int direction) {
    /** Counts the region's resonances of one polarisation below k0, with the slot closed, over harmonics n ≥ first. */
    int resonances(Polarisation polarisation, Parity parity, int first, int end, double k2, double beta2) {
        int total = 0;
        for (int n = first; n < end; n++) {
            double alpha = parity.wavenumber(n, height);
            int count = line.resonances(polarisation, k2, alpha * alpha + beta2);
            if (count == 0) {
                break;
            }
            total += count;
        }
        return total;
    }
}
