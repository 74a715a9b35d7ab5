package org.wavewright.solver.delayline.internal.wave;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.crosssection.LineParameters;
import org.wavewright.solver.crosssection.SectionConductor;
import org.wavewright.solver.crosssection.SectionGeometry;
import org.wavewright.solver.crosssection.SectionLayer;
import org.wavewright.solver.crosssection.SectionSolver;

/**
 * The modes of a cross-section repeated without end, from the middle of longer and longer rows.
 *
 * @param error estimated, relative
 * @param farCoupling by how much, relatively, the capacitance at pi/2 differs from the mean of those at 0 and pi,
 *     which is what coupling between nearest neighbours alone would give
 */
public record EndlessRow(RowMode inPhase, RowMode antiphase, double error, double farCoupling) {
    private static final int[] LENGTHS = {3, 5, 9, 17, 33, 65};
    /** By how much at most the error of an open row falls when its length doubles. */
    private static final double FASTEST_SETTLING = 5;
    /** Signal and ground together; more would not leave room for the two shortest rows. */
    private static final int MOST_CONDUCTORS_IN_CELL = SectionGeometry.MAX_CONDUCTORS / 5;

    /** @param cell one signal conductor and any grounds, narrower than the pitch */
    public static EndlessRow of(SectionGeometry cell, double pitch, double tolerance, IProgressMonitor monitor) {
        check(cell, pitch);
        SubMonitor progress = SubMonitor.convert(monitor, LENGTHS.length);
        RealVector raw = new ArrayRealVector(6);
        RealVector best = raw;
        double error = Double.POSITIVE_INFINITY;
        double previousChange = 1;
        double height = cell.signals().get(0).bottom();
        double ceiling =
                cell.layers().stream().mapToDouble(SectionLayer::thickness).sum();
        double meshTolerance = Math.max(SectionSolver.TIGHTEST_TOLERANCE, tolerance / 2);
        for (int i = 0; i < LENGTHS.length && error > tolerance; i++) {
            if (LENGTHS[i] * cell.conductors().size() > SectionGeometry.MAX_CONDUCTORS) {
                break;
            }
            LineParameters row = SectionSolver.solve(repeat(cell, pitch, LENGTHS[i]), meshTolerance, progress.split(1));
            RealVector next = modes(row.capacitance()).append(modes(row.vacuumCapacitance()));
            RealVector improved = next.copy();
            if (i > 0 && !cell.covered()) {
                // Under an open sky the in-phase field of the ends reaches the middle as one over the length.
                double weight = (double) LENGTHS[i - 1] / (LENGTHS[i] - LENGTHS[i - 1]);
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
            double trusted = cell.covered() ? change : Math.max(change, previousChange / FASTEST_SETTLING);
            // Under a distant cover it settles as slowly as under none, and is not extrapolated.
            trusted *= cell.covered() && LENGTHS[i] * pitch < ceiling ? 2 : 1;
            double shortness = height / (LENGTHS[i] * pitch);
            // The extrapolation itself leaves a term of the next order in that ratio.
            double nextOrder = improved.subtract(next).ebeDivide(improved).getLInfNorm() * 2 * shortness;
            error = Math.max(trusted * Math.max(1, 2 * shortness), nextOrder) + row.errorEstimate();
            previousChange = change;
            raw = next;
            best = improved;
        }
        return new EndlessRow(
                mode(best.getEntry(0), best.getEntry(3)),
                mode(best.getEntry(1), best.getEntry(4)),
                error,
                Math.abs((best.getEntry(0) + best.getEntry(1)) / (2 * best.getEntry(2)) - 1));
    }

    /** @throws IllegalArgumentException if the cell cannot be repeated at the pitch */
    public static void check(SectionGeometry cell, double pitch) {
        if (cell.signals().size() != 1) {
            throw new IllegalArgumentException("it is repeated at the pitch of the line, so it needs exactly one signal"
                    + " conductor, but has " + cell.signals().size());
        }
        if (cell.conductors().size() > MOST_CONDUCTORS_IN_CELL) {
            throw new IllegalArgumentException("it has " + cell.conductors().size()
                    + " conductors; in a delay line the limit is " + MOST_CONDUCTORS_IN_CELL);
        }
        double left = cell.conductors().stream()
                .mapToDouble(SectionConductor::left)
                .min()
                .orElseThrow();
        double right = cell.conductors().stream()
                .mapToDouble(SectionConductor::right)
                .max()
                .orElseThrow();
        if (right - left >= pitch * (1 - 1e-6)) {
            throw new IllegalArgumentException("its conductors would touch or overlap their neighbours; make them"
                    + " narrower than the pitch of the line");
        }
    }

    private static SectionGeometry repeat(SectionGeometry cell, double pitch, int count) {
        List<SectionConductor> conductors = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            for (SectionConductor each : cell.conductors()) {
                conductors.add(new SectionConductor(
                        each.name(),
                        each.left() + copy * pitch,
                        each.bottom(),
                        each.width(),
                        each.thickness(),
                        each.grounded()));
            }
        }
        List<SectionLayer> lossless = cell.layers().stream()
                .map(layer -> new SectionLayer(layer.name(), layer.thickness(), layer.permittivity(), 0))
                .toList();
        return new SectionGeometry(lossless, cell.covered(), conductors, SectionGeometry.PERFECT_METAL);
    }

    /** Returns the capacitance of the middle conductor at phase steps 0, pi and pi/2. */
    private static RealVector modes(RealMatrix matrix) {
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

    private static RowMode mode(double capacitance, double vacuum) {
        return new RowMode(
                1 / (PhysicalConstants.SPEED_OF_LIGHT * Math.sqrt(capacitance * vacuum)), capacitance / vacuum);
    }
}
