package org.wavewright.solver.crosssection.internal.skin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.crosssection.internal.skin.SkinMesh.Sample;

/**
 * Fits R + Σ r jf / (p + jf) to sampled impedances. Diffusion has its poles on the negative real axis, so a fixed ladder
 * of poles p follows it between sparse samples, and the result is causal whatever the samples' errors.
 */
final class FosterFit {
    private static final double POLES_PER_SAMPLE = 1.5;
    /** The first sample lies this far below the ladder, where nothing changes any more. */
    private static final double BELOW = 8;
    /** The ladder reaches this far beyond the highest sample, which stands for all faster poles. */
    private static final double BEYOND = 100;
    /** Singular values below this share of the largest would only fit noise. */
    private static final double DAMPING = 1e-4;

    private static final double ROUNDING = 1e-12;

    final double[] poles;
    final double[][] direct;
    final double[][][] residues;

    /** @param samples at rising frequencies, of which the first is below every pole */
    FosterFit(List<Sample> samples) {
        double perDecade = POLES_PER_SAMPLE
                / Math.log10(samples.get(1).frequency() / samples.get(0).frequency());
        double lowest = BELOW * samples.get(0).frequency();
        double highest = BEYOND * samples.get(samples.size() - 1).frequency();
        poles = IntStream.rangeClosed(0, (int) (perDecade * Math.log10(highest / lowest)))
                .mapToDouble(k -> lowest * Math.pow(10, k / perDecade))
                .toArray();
        int signals = samples.get(0).internal().rows();
        int unknowns = poles.length + 1;
        RealMatrix first = samples.get(0).resistance();
        RealMatrix basis = MatrixUtils.createRealMatrix(2 * samples.size() + unknowns, unknowns);
        RealMatrix data = MatrixUtils.createRealMatrix(basis.getRowDimension(), signals * signals);
        for (int n = 0; n < samples.size(); n++) {
            Sample sample = samples.get(n);
            double f = sample.frequency();
            RealMatrix resistance = sample.resistance();
            RealMatrix reactance = sample.inductance().scalarMultiply(2 * Math.PI * f);
            // At low frequencies the reactance is a trace, and the rise of the resistance must be followed as closely.
            double forReactance = 1 / reactance.getNorm();
            double forResistance =
                    1 / Math.min(resistance.getNorm(), reactance.getNorm() + ROUNDING * resistance.getNorm());
            RealMatrix rise = resistance.subtract(first);
            basis.setEntry(2 * n, poles.length, forResistance);
            for (int k = 0; k < poles.length; k++) {
                double share = f / (poles[k] * poles[k] + f * f);
                basis.setEntry(2 * n, k, forResistance * share * f);
                basis.setEntry(2 * n + 1, k, forReactance * share * poles[k]);
            }
            for (int entry = 0; entry < signals * signals; entry++) {
                data.setEntry(2 * n, entry, forResistance * rise.getEntry(entry / signals, entry % signals));
                data.setEntry(2 * n + 1, entry, forReactance * reactance.getEntry(entry / signals, entry % signals));
            }
        }
        for (int k = 0; k < unknowns; k++) {
            basis.setEntry(
                    2 * samples.size() + k,
                    k,
                    DAMPING * basis.getColumnVector(k).getNorm());
        }
        RealMatrix fitted = new QRDecomposition(basis).getSolver().solve(data);
        direct = first.add(MatrixUtils.createRealMatrix(square(fitted.getRow(poles.length), signals)))
                .getData();
        residues = new double[poles.length][][];
        Arrays.setAll(residues, k -> square(fitted.getRow(k), signals));
    }

    private static double[][] square(double[] entries, int order) {
        double[][] rows = new double[order][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * order, (i + 1) * order));
        return rows;
    }
}
