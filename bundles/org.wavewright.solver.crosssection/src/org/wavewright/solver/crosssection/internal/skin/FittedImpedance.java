package org.wavewright.solver.crosssection.internal.skin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.crosssection.internal.skin.SkinMesh.Sample;
import org.wavewright.solver.crosssection.internal.solve.Matrices;
import org.wavewright.solver.crosssection.internal.solve.Whitening;

/** Joins the samples of one mesh into the product, and estimates its error. */
final class FittedImpedance {
    /** The fit may miss by this many times as much between the samples as at them. */
    private static final double BETWEEN_SAMPLES = 3;

    /** With two samples a decade it may miss by this much between them, however well it meets them. */
    private static final double BETWEEN_SPARSE_SAMPLES = 5e-4;

    private static final double LEAST_LOSS = 1e-3;

    private FittedImpedance() {}

    static ConductorImpedance of(
            MetalLayout layout, SkinMesh mesh, List<Sample> samples, double meshError, double tolerance) {
        double[][] external = mesh.externalInductance().getData();
        var warnings = new ArrayList<String>();
        layout.sharp().stream()
                .findFirst()
                .ifPresent(
                        name -> warnings.add(
                                "The loss in conductor '" + name
                                        + "' is left out, because it has no thickness and so no finite resistance. Give it its real thickness."));
        if (samples.isEmpty()) {
            return new ConductorImpedance(
                    external,
                    new double[layout.signals][layout.signals],
                    new double[0],
                    new double[0][][],
                    List.of(),
                    new double[0],
                    new double[0][][][],
                    0,
                    warnings);
        }
        var fit = new FosterFit(samples);
        double[] frequencies = samples.stream().mapToDouble(Sample::frequency).toArray();
        double[][][][] shares = new double[samples.size()][mesh.causes().size()][][];
        for (int n = 0; n < shares.length; n++) {
            Sample sample = samples.get(n);
            Arrays.setAll(shares[n], cause -> sample.resistances()
                    .get(cause)
                    .scalarMultiply(1 / sample.resistance().getTrace())
                    .getData());
        }
        var fitted = new ConductorImpedance(
                external, fit.direct, fit.poles, fit.residues, mesh.causes(), frequencies, shares, 0, warnings);
        double missed = samples.stream()
                .mapToDouble(each -> distance(
                        each, fitted.resistance(each.frequency()), fitted.internalInductance(each.frequency()), mesh))
                .max()
                .orElseThrow();
        boolean sparse = frequencies[1] > 2 * frequencies[0];
        double error = meshError + Math.max(BETWEEN_SAMPLES * missed, sparse ? BETWEEN_SPARSE_SAMPLES : 0);
        if (error > tolerance) {
            warnings.add("The resistance and inductance of the metal have not converged: the estimated error is "
                    + Notation.number(100 * error, 2) + " % against a tolerance of "
                    + Notation.number(100 * tolerance, 2) + " %.");
        }
        return new ConductorImpedance(
                external, fit.direct, fit.poles, fit.residues, mesh.causes(), frequencies, shares, error, warnings);
    }

    /** Relative to the whole inductance, and to the resistance with its wider allowance. */
    static double distance(Sample sample, RealMatrix resistance, RealMatrix inductance, SkinMesh mesh) {
        try {
            // Perfect conductors beside lossy ones leave patterns of current with next to no loss.
            RealMatrix scale = sample.resistance()
                    .add(MatrixUtils.createRealIdentityMatrix(resistance.getRowDimension())
                            .scalarMultiply(LEAST_LOSS * sample.resistance().getNorm()));
            RealMatrix whole = mesh.externalInductance().add(sample.inductance());
            double reactance = 2 * Math.PI * sample.frequency() * whole.getNorm();
            double allowance = reactance < ConductorImpedance.TRACE * scale.getNorm() ? Matrices.LOSS_ALLOWANCE : 1;
            return Math.max(
                    new Whitening(scale)
                                    .apply(sample.resistance().subtract(resistance))
                                    .getNorm()
                            / Matrices.LOSS_ALLOWANCE,
                    new Whitening(whole)
                                    .apply(sample.inductance().subtract(inductance))
                                    .getNorm()
                            / allowance);
        } catch (NonPositiveDefiniteMatrixException tooCoarse) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
