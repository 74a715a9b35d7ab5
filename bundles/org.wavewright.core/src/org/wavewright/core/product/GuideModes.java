package org.wavewright.core.product;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.numerics.Require;

/**
 * The modes of a uniform guide.
 *
 * @param modes the one that the guide is meant for, then the others by rising cutoff; of a line, one for each signal conductor
 * @param nextMode the frequency in hertz at which a further mode sets in, if the method has found it
 * @param leakage the frequency in hertz from which a mode leaks to the sides, if it does up to the highest asked for
 * @param error of the cutoffs, γ² and the impedances
 * @param omissions as in {@link Result#omissions}
 */
public record GuideModes(
        List<Mode> modes,
        OptionalDouble nextMode,
        OptionalDouble leakage,
        ErrorEstimate error,
        List<String> warnings,
        List<String> omissions) {
    /**
     * What is wanted of a guide.
     *
     * @param frequencies in hertz
     * @param modes how many. A line gives all those of its conductors instead.
     */
    public record Request(double[] frequencies, int modes) {
        public Request {
            Require.atLeast("the number of frequencies", frequencies.length, 1);
            Arrays.stream(frequencies).forEach(frequency -> Require.positive("a frequency (Hz)", frequency));
            Require.atLeast("the number of modes", modes, 1);
        }
    }

    /**
     * One mode, which keeps its identity through crossings.
     *
     * @param family its symmetry, in words
     * @param cutoff without loss, in hertz
     * @param points in the order asked for. Those below the cutoff of a higher mode may be left out.
     */
    public record Mode(String family, double cutoff, List<Point> points) {
        public Mode {
            points = List.copyOf(points);
        }
    }

    /**
     * A mode at one frequency.
     *
     * @param frequency in hertz
     * @param gamma α + jβ in 1/m, for a field that varies as exp(−γz)
     * @param impedance V²/2P in ohms, with V the peak voltage across the guide's gap; empty if it carries no power or has no such voltage.
     *     Of a line it is V/I, with I the conductor's current and V the voltage that gives the power.
     * @param losses α in Np/m by cause, in words; empty below the cutoff, or if the method does not split it
     */
    public record Point(double frequency, Complex gamma, OptionalDouble impedance, Map<String, Double> losses) {
        public Point {
            losses = Collections.unmodifiableMap(new LinkedHashMap<>(losses));
        }
    }

    public GuideModes {
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
        omissions = List.copyOf(omissions);
    }
}
