package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.Products;

/**
 * The modes of a cross-section repeated without end, from the middle of longer and longer rows.
 *
 * @param error estimated, relative
 * @param farCoupling by how much, relatively, the capacitance at pi/2 differs from the mean of those at 0 and pi,
 *     which is what coupling between nearest neighbours alone would give
 * @param lossError estimated and relative, of the resistances and loss tangents
 * @param lowestSkinFrequency in hertz, from which the resistances hold
 */
public record EndlessRow(
        RowMode inPhase,
        RowMode antiphase,
        double error,
        double farCoupling,
        double lossError,
        double lowestSkinFrequency) {
    private static final int[] LENGTHS = {3, 5, 9, 17, 33, 65};
    /** By how much at most the error of an open row falls when its length doubles. */
    private static final double FASTEST_SETTLING = 5;

    public static EndlessRow of(RowCell cell, double tolerance, IProgressMonitor monitor) {
        double pitch = cell.pitch();
        SubMonitor progress = SubMonitor.convert(monitor, LENGTHS.length);
        RealVector raw = new ArrayRealVector(6);
        RealVector best = raw;
        double error = Double.POSITIVE_INFINITY;
        double previousChange = 1;
        RowLoss loss = RowLoss.NONE;
        double height = cell.signal().bottom();
        double ceiling = cell.stack().height();
        double meshTolerance = Math.max(LineProvider.TIGHTEST_TOLERANCE, tolerance / 2);
        for (int i = 0; i < LENGTHS.length && error > tolerance; i++) {
            if (LENGTHS[i] * cell.regions().size() > LineProvider.MOST_CONDUCTORS) {
                break;
            }
            LineParameters row = Products.staticLine(cell.repeated(LENGTHS[i]), meshTolerance, progress.split(1));
            RealVector next = modes(row.capacitance()).append(modes(row.vacuumCapacitance()));
            RealVector improved = next.copy();
            double weight = 0;
            if (i > 0 && !cell.stack().isCovered()) {
                // Under an open sky the in-phase field of the ends reaches the middle as one over the length.
                weight = (double) LENGTHS[i - 1] / (LENGTHS[i] - LENGTHS[i - 1]);
                improved.addToEntry(0, weight * (next.getEntry(0) - raw.getEntry(0)));
                improved.addToEntry(3, weight * (next.getEntry(3) - raw.getEntry(3)));
            }
            RealVector relative = improved.subtract(best).ebeDivide(improved);
            relative.setEntry(2, 0);
            relative.setEntry(5, 0);
            double ofPermittivity = Math.max(
                    Math.abs(relative.getEntry(0) - relative.getEntry(3)),
                    Math.abs(relative.getEntry(1) - relative.getEntry(4)));
            double change = Math.max(relative.getLInfNorm(), ofPermittivity);
            // Two extrapolations can agree by chance, and a row shorter than its height has hardly begun to settle.
            double trusted = cell.stack().isCovered() ? change : Math.max(change, previousChange / FASTEST_SETTLING);
            // Under a distant cover it settles as slowly as under none, and is not extrapolated.
            trusted *= cell.stack().isCovered() && LENGTHS[i] * pitch < ceiling ? 2 : 1;
            double shortness = height / (LENGTHS[i] * pitch);
            // The extrapolation itself leaves a term of the next order in that ratio.
            double nextOrder = improved.subtract(next).ebeDivide(improved).getLInfNorm() * 2 * shortness;
            error = Math.max(trusted * Math.max(1, 2 * shortness), nextOrder) + row.errorEstimate();
            loss = cell.isLossy() ? loss.next(row, weight) : loss;
            previousChange = change;
            raw = next;
            best = improved;
        }
        return new EndlessRow(
                loss.mode(0, best.getEntry(0), best.getEntry(3)),
                loss.mode(1, best.getEntry(1), best.getEntry(4)),
                error,
                Math.abs((best.getEntry(0) + best.getEntry(1)) / (2 * best.getEntry(2)) - 1),
                loss.error(),
                loss.lowestSkinFrequency());
    }

    /** Returns the capacitance of the middle conductor at phase steps 0, pi and pi/2. */
    static RealVector modes(RealMatrix matrix) {
        int middle = matrix.getRowDimension() / 2;
        double[] steps = {0, Math.PI, Math.PI / 2};
        RealVector sums = new ArrayRealVector(steps.length);
        for (int mode = 0; mode < steps.length; mode++) {
            for (int k = -middle; k <= middle; k++) {
                // Halving the ends sums an alternating series to a higher order.
                double weight = mode > 0 && Math.abs(k) == middle && middle > 1 ? 0.5 : 1;
                sums.addToEntry(mode, weight * matrix.getEntry(middle, middle + k) * Math.cos(k * steps[mode]));
            }
        }
        return sums;
    }
}
