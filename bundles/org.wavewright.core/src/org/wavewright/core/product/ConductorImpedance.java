package org.wavewright.core.product;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.numerics.Require;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * What real metal adds to the series impedance of a line with perfect metal, from direct current up: a sum of resistors
 * in parallel with inductors, which is causal. Each matrix is symmetric, with a row for each of {@link
 * SectionShapes#signals()}; the return current shares all grounded metal. It leaves out displacement current.
 *
 * @param l the inductance with perfect metal, in H/m
 * @param direct the resistance at direct current, in ohm/m
 * @param poles in hertz, each that of one resistor and inductor
 * @param residues those resistors' matrices, in ohm/m
 * @param causes the names of what the resistance is split between
 * @param frequencies in hertz, evenly spaced in their logarithm
 * @param shares for each of those and each cause, its resistance over the trace of the whole
 * @param errorEstimate of the internal inductance, relative to the whole. That of the resistance is at most ten times
 *     as much, as is that of the inductance where its reactance is a mere {@link #TRACE} of the resistance.
 * @param warnings sentences for the user
 */
public record ConductorImpedance(
        double[][] l,
        double[][] direct,
        double[] poles,
        double[][][] residues,
        List<String> causes,
        double[] frequencies,
        double[][][][] shares,
        double errorEstimate,
        List<String> warnings) {
    /** The cause that is the ground planes and the side walls. */
    public static final String PLANES = "ground planes";
    /** The cause that is what the finishes of all faces add. */
    public static final String FINISH = "roughness and plating";

    public static final double TRACE = 1e-2;

    /** @param highestFrequency in hertz, up to which it is to hold */
    public record Request(double highestFrequency) {}

    public ConductorImpedance {
        causes = List.copyOf(causes);
        warnings = List.copyOf(warnings);
    }

    /** In H/m. */
    public RealMatrix externalInductance() {
        return MatrixUtils.createRealMatrix(l);
    }

    /** R + jω times the {@link #internalInductance}, in ohm/m, at a frequency in hertz that may be zero. */
    public ComplexMatrix internal(double frequency) {
        return ComplexMatrix.of(resistance(frequency))
                .plus(ComplexMatrix.of(internalInductance(frequency)).times(0, 2 * Math.PI * frequency));
    }

    /** In ohm/m. */
    public RealMatrix resistance(double frequency) {
        return MatrixUtils.createRealMatrix(direct).add(sum(frequency, pole -> frequency * frequency));
    }

    /** What the current's entering and spreading in the metal adds to the {@link #externalInductance}, in H/m. */
    public RealMatrix internalInductance(double frequency) {
        return sum(frequency, pole -> pole / (2 * Math.PI));
    }

    /** The part of the {@link #resistance(double)} that one of the {@link #causes} has, to about 1 % of the whole. */
    public RealMatrix resistance(String cause, double frequency) {
        int index = causes.indexOf(cause);
        if (index < 0) {
            throw new IllegalArgumentException("'" + cause + "' is none of the causes " + causes);
        }
        RealMatrix whole = resistance(frequency);
        if (frequencies.length == 0) {
            return whole;
        }
        RealMatrix own = share(index, frequency).scalarMultiply(whole.getTrace());
        RealMatrix all = IntStream.range(0, causes.size())
                .mapToObj(each -> share(each, frequency))
                .reduce(RealMatrix::add)
                .orElseThrow();
        // What interpolation has left over goes to the causes in proportion.
        RealMatrix rest = whole.subtract(all.scalarMultiply(whole.getTrace()));
        return own.add(rest.scalarMultiply(share(index, frequency).getTrace() / all.getTrace()));
    }

    private RealMatrix share(int cause, double frequency) {
        int last = frequencies.length - 1;
        double place = last * Math.log(frequency / frequencies[0]) / Math.log(frequencies[last] / frequencies[0]);
        place = Math.max(0, Math.min(last, place));
        int below = Math.min(last - 1, (int) place);
        return MatrixUtils.createRealMatrix(shares[below][cause])
                .scalarMultiply(below + 1 - place)
                .add(MatrixUtils.createRealMatrix(shares[below + 1][cause]).scalarMultiply(place - below));
    }

    private RealMatrix sum(double frequency, DoubleUnaryOperator numerator) {
        Require.atLeast("the frequency (Hz)", frequency, 0);
        double[][] sum = new double[l.length][l.length];
        for (int k = 0; k < poles.length; k++) {
            double weight = numerator.applyAsDouble(poles[k]) / (poles[k] * poles[k] + frequency * frequency);
            for (int i = 0; i < sum.length; i++) {
                for (int j = 0; j < sum.length; j++) {
                    sum[i][j] += weight * residues[k][i][j];
                }
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }
}
