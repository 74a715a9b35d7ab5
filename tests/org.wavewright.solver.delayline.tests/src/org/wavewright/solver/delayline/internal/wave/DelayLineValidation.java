package org.wavewright.solver.delayline.internal.wave;

import java.util.Locale;
import org.wavewright.model.quantity.Notation;

/** Prints the delay line's validation tables as Markdown. */
public final class DelayLineValidation {
    private DelayLineValidation() {}

    public static void main(String[] arguments) {
        System.out.println("""
                ## Delay lines

                The four cases are those of Plonis et al. (2016), who print no table of results, so no reference here is
                published or measured. Limits at low frequency and closed bands are closed forms; the rest comes from two
                unpublished programs, one of them a nodal analysis of the coupled conductors. A second method that can be run is
                `ExactWaves`, in the solver's tests. Each cell is reference / ours.

                | Case | Retardation, f → 0 | Zin, f → 0 (Ω) | π/2 band from (GHz) | to | π band from (GHz) | to | Largest difference |
                |---|---:|---:|---:|---:|---:|---:|---:|""");
        for (PlonisCases.Limits limits : PlonisCases.limits()) {
            System.out.println("| " + limits.number() + compared(limits.expected(), limits.ours()));
        }
        System.out.println("""

                | Case | Link (Ω) | f (GHz) | Phase (deg) | Retardation | Attenuation (dB) | Re Zin (Ω) | Im Zin (Ω) | Largest difference |
                |---|---:|---:|---:|---:|---:|---:|---:|---:|""");
        for (PlonisCases.Point point : PlonisCases.points()) {
            System.out.println("| " + point.number() + " | " + point.linkResistance() + " | " + point.frequency() / 1e9
                    + compared(point.expected(), point.ours()));
        }
    }

    /** The difference is relative, or absolute where the reference is zero. */
    private static String compared(double[] expected, double[] ours) {
        var cells = new StringBuilder();
        double largest = 0;
        for (int i = 0; i < expected.length; i++) {
            cells.append(" | ").append(rounded(expected[i])).append(" / ").append(rounded(ours[i]));
            largest = Math.max(largest, Math.abs(expected[i] == 0 ? ours[i] : ours[i] / expected[i] - 1));
        }
        return cells + String.format(Locale.ROOT, " | %.0e |", largest);
    }

    private static String rounded(double value) {
        return Notation.number(Math.abs(value) < 1e-9 ? 0 : value, 6);
    }
}
