package org.wavewright.physics.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.NonNegativeLeastSquares;
import org.wavewright.physics.material.TabulatedDielectric.Point;
import org.wavewright.physics.material.TabulatedDielectric.Term;

/** Fits adjoining {@link RelaxationBand}s to a table. No strength is negative, so the result is causal and passive. */
final class RelaxationFit {
    /** The relative errors that weigh the same: about the last digits of a data sheet. */
    private static final double PERMITTIVITY_ERROR = 0.003;

    private static final double LOSS_ERROR = 0.01;
    /** The step between neighbouring strengths, relative to the mean, that weighs as much as those. */
    private static final double STRENGTH_STEP = 1;

    private static final double LEAST_LOSS_TANGENT = 1e-6;
    private static final double BANDS_PER_DECADE = 3;
    /** How far beyond the table the strength may still vary, as a ratio of frequencies. */
    private static final double MARGIN = 2;

    private RelaxationFit() {}

    static TabulatedDielectric of(List<Point> table) {
        if (table.isEmpty()) {
            throw new IllegalArgumentException("the table has no rows");
        }
        List<Point> points = table.stream()
                .sorted(Comparator.comparingDouble(Point::frequency))
                .toList();
        List<RelaxationBand> bands =
                bands(points.get(0).frequency(), points.get(points.size() - 1).frequency());
        int count = bands.size();
        double meanLoss =
                points.stream().mapToDouble(RelaxationFit::lossScale).average().orElseThrow();
        double[][] rows = new double[2 * points.size() + count - 1][count + 1];
        double[] wanted = new double[rows.length];
        int row = 0;
        for (Point point : points) {
            double realWeight = 1 / (PERMITTIVITY_ERROR * point.permittivity());
            double lossWeight = 1 / (LOSS_ERROR * Math.max(lossScale(point), meanLoss / 10));
            for (int k = 0; k < count; k++) {
                Complex response = bands.get(k).response(point.frequency());
                rows[row][k] = realWeight * response.getReal();
                rows[row + 1][k] = -lossWeight * response.getImaginary();
            }
            rows[row][count] = realWeight;
            wanted[row++] = realWeight * (point.permittivity() - 1);
            wanted[row++] = lossWeight * point.permittivity() * point.lossTangent();
        }
        double stepWeight = Math.PI / 2 / (STRENGTH_STEP * meanLoss);
        for (int k = 1; k < count; k++, row++) {
            rows[row][k - 1] = stepWeight;
            rows[row][k] = -stepWeight;
        }
        double[] solution = NonNegativeLeastSquares.solve(rows, wanted);
        var terms = new ArrayList<Term>();
        for (int k = 0; k < count; k++) {
            terms.add(new Term(bands.get(k), solution[k]));
        }
        var stated = new IsotropicDielectric(
                table.get(0).permittivity(), table.get(0).lossTangent());
        return new TabulatedDielectric(1 + solution[count], terms, stated);
    }

    private static double lossScale(Point point) {
        return point.permittivity() * Math.max(point.lossTangent(), LEAST_LOSS_TANGENT);
    }

    private static List<RelaxationBand> bands(double lowest, double highest) {
        double first = lowest / MARGIN;
        double last = highest * MARGIN;
        int inner = (int) Math.ceil(BANDS_PER_DECADE * Math.log10(last / first));
        var bands = new ArrayList<RelaxationBand>();
        double from = Math.min(RelaxationBand.WIDE.from(), first / MARGIN);
        for (int k = 0; k <= inner; k++) {
            double to = first * Math.pow(last / first, (double) k / inner);
            bands.add(new RelaxationBand(from, to));
            from = to;
        }
        bands.add(new RelaxationBand(from, Math.max(RelaxationBand.WIDE.to(), last * MARGIN)));
        return bands;
    }
}
