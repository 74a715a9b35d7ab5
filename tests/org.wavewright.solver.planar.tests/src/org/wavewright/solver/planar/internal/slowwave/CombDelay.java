package org.wavewright.solver.planar.internal.slowwave;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** The delay per finger of the full-wave comb example, in seconds. */
final class CombDelay {
    private CombDelay() {}

    /** At a frequency in hertz, by a spline through the group velocities. */
    static double at(Result example, double frequency) {
        Table table = example.tables().get(0);
        double[] frequencies = new double[table.rowCount() - 2];
        double[] rates = new double[frequencies.length];
        Arrays.setAll(frequencies, row -> table.number(row + 1, "frequency_hz"));
        Arrays.setAll(rates, row -> 1 / table.number(row + 1, "group_delay_per_finger_s"));
        return 1 / new SplineInterpolator().interpolate(frequencies, rates).value(frequency);
    }
}
