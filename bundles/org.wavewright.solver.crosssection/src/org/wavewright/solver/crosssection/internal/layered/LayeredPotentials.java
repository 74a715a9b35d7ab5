package org.wavewright.solver.crosssection.internal.layered;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.crosssection.internal.layered.Ladder.End;
import org.wavewright.solver.crosssection.internal.layered.Ladder.Means;
import org.wavewright.solver.crosssection.internal.mesh.Box;
import org.wavewright.solver.crosssection.internal.mesh.Mesh;
import org.wavewright.solver.crosssection.internal.mesh.PermittivityProfile;

/**
 * 2π ε0 times the mean potential of each panel under a unit of free charge on each other, with its mirror image, in a
 * stack whose permittivities may be complex. The matrices are symmetric.
 */
public final class LayeredPotentials {
    private static final int ROWS_PER_TASK = 32;
    private static final int LEAST_PARALLEL_PANELS = 100;
    /** A smaller loss tangent would drown in rounding. It is raised to this, and the result scaled back. */
    private static final double LEAST_LOSS_TANGENT = 1e-4;

    /** @param through with the permittivities as they are and, if there is loss, with their conjugates */
    private record Term(Phasor weight, List<Ladder> along, List<Ladder> through) {}

    private final Spectrum spectrum;
    private final List<Term> terms;
    private final boolean lossy;
    private final double lossFactor;
    /** The panels from left to right. */
    private final int[] order;

    private final int[] xSpans;
    private final int[] ySpans;
    private final double[][][] real;
    private final double[][][] imaginary;

    /** @param stack that of the mesh's layout, or one with the same planes */
    public LayeredPotentials(Mesh mesh, PermittivityProfile stack, Runnable checkpoint) {
        List<Box> boxes = mesh.boxes();
        spectrum = new Spectrum(stack, boxes, mesh.shortestPanel(), Spectrum.FINE);
        lossy = stack.highestLossTangent() > 0;
        lossFactor = lossy ? Math.max(1, LEAST_LOSS_TANGENT / stack.highestLossTangent()) : 0;
        List<End> ends = mesh.layout().isMirrored() ? List.of(End.MIRROR, End.GROUND) : List.of(End.OPEN);
        terms = IntStream.range(0, spectrum.count())
                .mapToObj(term -> term(term, ends, checkpoint))
                .toList();
        int count = boxes.size();
        order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(panel -> spectrum.across.ofItem[panel]))
                .mapToInt(Integer::intValue)
                .toArray();
        xSpans = IntStream.of(order).map(panel -> spectrum.across.ofItem[panel]).toArray();
        ySpans =
                IntStream.of(order).map(panel -> spectrum.upwards.ofItem[panel]).toArray();
        real = new double[ends.size()][count][count];
        imaginary = new double[ends.size()][lossy ? count : 0][count];
        IntStream tasks = IntStream.range(0, (count + ROWS_PER_TASK - 1) / ROWS_PER_TASK);
        (count < LEAST_PARALLEL_PANELS ? tasks : tasks.parallel())
                .forEach(task -> fill(task * ROWS_PER_TASK, Math.min(count, (task + 1) * ROWS_PER_TASK), checkpoint));
    }

    /** @param parity 0 for even or no symmetry, 1 for odd */
    public double[][] real(int parity) {
        return real[parity];
    }

    /** Returns no rows if the stack has no loss. */
    public double[][] imaginary(int parity) {
        return imaginary[parity];
    }

    private Term term(int term, List<End> ends, Runnable checkpoint) {
        checkpoint.run();
        Ladder through = spectrum.throughLayers(term, lossFactor);
        return new Term(
                spectrum.weight(term),
                ends.stream().map(end -> spectrum.alongLayers(term, end)).toList(),
                lossy ? List.of(through, spectrum.throughLayers(term, -lossFactor)) : List.of(through));
    }

    private void fill(int from, int to, Runnable checkpoint) {
        var along = new Means(spectrum.across);
        var direct = new Means(spectrum.upwards);
        var conjugate = new Means(spectrum.upwards);
        double[][][] realRows = new double[real.length][to - from][order.length];
        double[][][] imaginaryRows = new double[real.length][lossy ? to - from : 0][order.length];
        for (Term term : terms) {
            checkpoint.run();
            for (int row = from; row < to; row++) {
                if (row == from || ySpans[row] != ySpans[row - 1]) {
                    weigh(term, ySpans[row], direct, conjugate);
                }
                for (int parity = 0; parity < real.length; parity++) {
                    int end = term.along.get(parity).solve(xSpans[row], xSpans[row], along);
                    add(realRows[parity][row - from], row, end, along.values, direct.values);
                    if (lossy) {
                        add(imaginaryRows[parity][row - from], row, end, along.values, conjugate.values);
                    }
                }
            }
        }
        for (int parity = 0; parity < real.length; parity++) {
            store(realRows[parity], from, real[parity]);
            store(imaginaryRows[parity], from, imaginary[parity]);
        }
    }

    /** Leaves the weighted transforms of the real and of the imaginary part of the potential in the two means. */
    private void weigh(Term term, int source, Means direct, Means conjugate) {
        term.through.get(0).solveAll(source, direct);
        if (lossy) {
            term.through.get(1).solveAll(source, conjugate);
        }
        Phasor ofDifference = term.weight.times(new Phasor(0, lossy ? -0.5 / lossFactor : 0));
        for (int span = 0; span < spectrum.upwards.count(); span++) {
            Phasor value = direct.at(span);
            if (lossy) {
                Phasor other = conjugate.at(span);
                direct.set(span, value.plus(other).times(term.weight).times(0.5));
                conjugate.set(span, value.minus(other).times(ofDifference));
            } else {
                direct.set(span, value.times(term.weight));
            }
        }
    }

    private void add(double[] sums, int row, int endSpan, double[] along, double[] through) {
        for (int column = row; column < sums.length && xSpans[column] < endSpan; column++) {
            int x = 2 * xSpans[column];
            int y = 2 * ySpans[column];
            sums[column] += along[x] * through[y] - along[x + 1] * through[y + 1];
        }
    }

    private void store(double[][] rows, int from, double[][] matrix) {
        for (int row = from; row < from + rows.length; row++) {
            for (int column = row; column < order.length; column++) {
                matrix[order[row]][order[column]] = rows[row - from][column];
                matrix[order[column]][order[row]] = rows[row - from][column];
            }
        }
    }
}
