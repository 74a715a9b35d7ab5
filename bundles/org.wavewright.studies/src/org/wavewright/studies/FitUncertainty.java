package org.wavewright.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The standard uncertainties of fitted values, from the scatter of the residuals. Each measurement has a variance of its
 * own, in the sandwich form (JᵀJ)⁻¹ Jᵀ V J (JᵀJ)⁻¹ (H. White, Econometrica 48, 1980). Residuals that run in step with
 * their neighbours, as those of a wrong model do, count as fewer points.
 */
final class FitUncertainty {
    /** Keeps the uncertainty of values that only act together finite, and huge. */
    private static final double LEAST_EIGENVALUE = 1e-12;
    /** Above this correlation, two values act as one however small the residuals are. */
    private static final double DEGENERATE = 0.9999;

    private static final double ENTANGLED = 0.9;
    /** A relative uncertainty above which a value is poorly known. */
    private static final double POOR = 0.1;

    private final RealMatrix inverse;
    private final RealMatrix covariance;
    private final double[] sensitivities;

    /**
     * @param slopes for each value, the derivatives of all residuals
     * @param groups the residuals at the best fit, measurement by measurement
     */
    FitUncertainty(double[][] slopes, List<double[]> groups) {
        RealMatrix transposed = MatrixUtils.createRealMatrix(slopes);
        int count = slopes.length;
        sensitivities = new double[count];
        double[] scales = new double[count];
        for (int i = 0; i < count; i++) {
            sensitivities[i] = transposed.getRowVector(i).getNorm();
            scales[i] = sensitivities[i] > 0 ? 1 / sensitivities[i] : 0;
        }
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
        RealMatrix scaled = scale.multiply(transposed);
        inverse = scale.multiply(flooredInverse(scaled.multiply(scaled.transpose())))
                .multiply(scale);
        RealMatrix gain = inverse.multiply(transposed);
        RealMatrix sum = MatrixUtils.createRealMatrix(count, count);
        int from = 0;
        for (double[] residuals : groups) {
            int to = from + residuals.length - 1;
            if (to >= from) {
                RealMatrix part = gain.getSubMatrix(0, count - 1, from, to);
                double leverage = part.multiply(
                                transposed.getSubMatrix(0, count - 1, from, to).transpose())
                        .getTrace();
                sum = sum.add(part.multiply(part.transpose()).scalarMultiply(variance(residuals, leverage)));
            }
            from = to + 1;
        }
        covariance = sum;
    }

    private static RealMatrix flooredInverse(RealMatrix symmetric) {
        var eigen = new EigenDecomposition(symmetric);
        double[] inverses = eigen.getRealEigenvalues();
        for (int i = 0; i < inverses.length; i++) {
            inverses[i] = 1 / Math.max(inverses[i], LEAST_EIGENVALUE);
        }
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(eigen.getVT());
    }

    /** Widened by (1 + ρ)/(1 - ρ), with the correlation ρ of neighbours, as for the mean of an AR(1) process. */
    private static double variance(double[] residuals, double leverage) {
        double squares = 0;
        double neighbours = 0;
        for (int i = 0; i < residuals.length; i++) {
            squares += residuals[i] * residuals[i];
            neighbours += i > 0 ? residuals[i] * residuals[i - 1] : 0;
        }
        double correlation = neighbours > 0 ? neighbours / squares : 0;
        double widening = Math.min(residuals.length, (1 + correlation) / (1 - correlation));
        return widening * squares / Math.max(1, residuals.length - leverage);
    }

    /** Infinite for a value that changes no residual. */
    double of(int value) {
        return sensitivities[value] > 0 ? Math.sqrt(covariance.getEntry(value, value)) : Double.POSITIVE_INFINITY;
    }

    /** Names the values that the data do not fix, or fix only together. */
    List<String> warnings(List<String> names, double[] values) {
        var warnings = new ArrayList<String>();
        for (int i = 0; i < values.length; i++) {
            if (sensitivities[i] == 0) {
                warnings.add(names.get(i) + " has no effect on what was measured, so the fit says nothing about it");
            }
            for (int j = 0; j < i; j++) {
                double correlation =
                        Math.abs(inverse.getEntry(i, j)) / Math.sqrt(inverse.getEntry(i, i) * inverse.getEntry(j, j));
                boolean poor = of(i) > POOR * Math.abs(values[i]) || of(j) > POOR * Math.abs(values[j]);
                if (correlation > DEGENERATE || correlation > ENTANGLED && poor) {
                    warnings.add(String.format(
                            Locale.ROOT,
                            "these data cannot tell %s from %s (correlation %.3f); fix one of them, or measure over a"
                                    + " wider band",
                            names.get(j),
                            names.get(i),
                            correlation));
                }
            }
        }
        return warnings;
    }
}
