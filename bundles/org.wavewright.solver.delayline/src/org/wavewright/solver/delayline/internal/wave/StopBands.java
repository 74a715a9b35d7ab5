package org.wavewright.solver.delayline.internal.wave;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wavewright.numerics.PhysicalConstants;

/**
 * The stop bands of the line without loss. At odd multiples of pi/2 their edges are the zeros of A and D for the mode
 * pi/2; at multiples of pi, those of B for the mode pi and of C for the mode 0. Each is a resonance of one conductor
 * with open or shorted ends, and is counted by the angle of its standing wave, which rises with frequency.
 */
public final class StopBands {
    private static final double QUARTER_TURN = Math.PI / 2;
    private static final double CLOSED = 1e-9;

    /**
     * @param order the phase step in the band, in quarter turns
     * @param lower edge, in hertz
     * @param upper edge; equal to the lower one if the band is closed
     */
    public record Band(int order, double lower, double upper) {
        public boolean isOpen() {
            return upper > lower;
        }
    }

    private StopBands() {}

    /** Returns the band at a phase step of {@code order} quarter turns. */
    public static Band band(SectionedLine line, int order) {
        boolean odd = order % 2 == 1;
        double shorted = crossing(frequency -> turns(line, odd ? 0 : -1, 0, frequency), order);
        double open = crossing(frequency -> turns(line, odd ? 0 : 1, 1, frequency), order);
        double lower = Math.min(shorted, open);
        double upper = Math.max(shorted, open);
        return new Band(order, lower, upper < lower * (1 + CLOSED) ? lower : upper);
    }

    /** Returns the number of band edges below a frequency; a closed band has two. */
    public static long edgesBelow(SectionedLine line, double frequency) {
        double odd =
                Math.floor((turns(line, 0, 0, frequency) + 1) / 2) + Math.floor((turns(line, 0, 1, frequency) + 1) / 2);
        double even = Math.floor(turns(line, -1, 0, frequency) / 2) + Math.floor(turns(line, 1, 1, frequency) / 2);
        return (long) (odd + even);
    }

    /** Returns whether both edges of a band lie within a relative distance of a frequency. */
    static boolean closesNear(SectionedLine line, double frequency, double distance) {
        return edgesBelow(line, frequency * (1 + distance)) - edgesBelow(line, frequency * (1 - distance)) == 2;
    }

    private static double crossing(DoubleUnaryOperator turns, int target) {
        double high = 1;
        while (turns.applyAsDouble(high) < target) {
            high *= 4;
        }
        return new BrentSolver(1e-14, 0, 0)
                .solve(1000, frequency -> turns.applyAsDouble(frequency) - target, high > 1 ? high / 4 : 0, high);
    }

    /**
     * Returns the quarter turns that the standing wave of a mode makes along a conductor.
     *
     * @param cosine of the mode's phase step
     * @param start 0 for a shorted far end, 1 for an open one
     */
    private static double turns(SectionedLine line, double cosine, int start, double frequency) {
        List<LineSection> sections = line.sections();
        double wavenumber = 2 * Math.PI * frequency / PhysicalConstants.SPEED_OF_LIGHT;
        double angle = start * QUARTER_TURN;
        double previous = sections.get(sections.size() - 1).at(cosine).impedance();
        for (int i = sections.size() - 1; i >= 0; i--) {
            RowMode mode = sections.get(i).at(cosine);
            double whole = Math.PI * Math.rint(angle / Math.PI);
            angle = whole + Math.atan2(previous * Math.sin(angle - whole), mode.impedance() * Math.cos(angle - whole));
            angle += wavenumber
                    * Math.sqrt(mode.permittivity())
                    * sections.get(i).length();
            previous = mode.impedance();
        }
        return Math.max(0, angle / QUARTER_TURN - start);
    }
}
