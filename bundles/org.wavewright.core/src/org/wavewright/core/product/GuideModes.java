package org.wavewright.core.product;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.numerics.Require;

/**
 * The modes of a uniform guide.
 *
 * @param modes the one that the guide is meant for, then the others by rising cutoff
 * @param error of the cutoffs, γ² and the impedances
 * @param omissions as in {@link Result#omissions}
 */
public record GuideModes(List<Mode> modes, ErrorEstimate error, List<String> omissions) {
    /**
     * What is wanted of a guide.
     *
     * @param frequencies in hertz
     * @param modes how many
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
     * @param impedance V²/2P in ohms, with V the peak voltage across the guide's gap; empty if it carries no power or has no such voltage
     */
    public record Point(double frequency, Complex gamma, OptionalDouble impedance) {}

    public GuideModes {
        modes = List.copyOf(modes);
        omissions = List.copyOf(omissions);
    }
}
