package org.wavewright.numerics.roots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wavewright.numerics.roots.ContourEdge.Sampler;

/**
 * Every zero of an analytic function in a box, with no starting guess. The argument principle counts the zeros, the box
 * is split until each part holds one, and the first moment of the contour starts a secant iteration there (after Delves
 * and Lyness, Math. Comp. 21, 1967). The variable should be scaled so that 1e-9 is a negligible distance.
 *
 * @param zeros those found, a multiple zero once for each of its multiplicity
 * @param complete whether they are as many as were counted
 */
public record ContourZeros(List<ComplexZero> zeros, boolean complete) {
    private static final int FIRST_SEGMENTS = 16;

    /** Off centre, because symmetric problems have their zeros on the centre line. */
    private static final double[] CUTS = {0.4631, 0.5873, 0.3319};

    /** How far to move the boundary, relative to the shorter side, when a zero lies on it. */
    private static final double[] MARGINS = {0, 1.3e-6, 1.7e-3};

    private static final double MULTIPLE_ZERO_BOX = 1e-9;

    /** Rounding blurs a multiple zero, so a box this small that cannot be cut is taken for one. */
    private static final double BLURRED_BOX = 1e-5;

    private static final int SAMPLES_IN_BLUR = 300;

    /** Keeps a copy of the list. */
    public ContourZeros {
        zeros = List.copyOf(zeros);
    }

    /** Finds the zeros in a box, or as many of them as the budget allows. */
    public static ContourZeros find(LogAnalytic function, ComplexBox box, EvaluationBudget budget) {
        Sampler sampler = new Sampler(budget.charging(function), Integer.MAX_VALUE, budget);
        for (double margin : MARGINS) {
            Optional<ContourCell> whole =
                    ContourCell.of(box.grown(margin * box.shorterSide()), sampler, FIRST_SEGMENTS);
            if (whole.isPresent()) {
                List<ComplexZero> found = isolate(whole.get(), sampler);
                return new ContourZeros(
                        found.stream()
                                .filter(zero -> box.contains(zero.location()))
                                .toList(),
                        found.size() == whole.get().count());
            }
        }
        return new ContourZeros(List.of(), false);
    }

    /** Counts the zeros in a box; empty if one lies on its boundary or the budget runs out. */
    public static OptionalInt count(LogAnalytic function, ComplexBox box, EvaluationBudget budget) {
        Sampler sampler = new Sampler(budget.charging(function), Integer.MAX_VALUE, budget);
        Optional<ContourCell> cell = ContourCell.of(box, sampler, FIRST_SEGMENTS);
        return cell.isPresent() ? OptionalInt.of(cell.get().count()) : OptionalInt.empty();
    }

    private static List<ComplexZero> isolate(ContourCell whole, Sampler sampler) {
        List<ComplexZero> found = new ArrayList<>();
        Deque<ContourCell> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty() && !sampler.budget().isSpent()) {
            ContourCell cell = pending.removeLast();
            int count = cell.count();
            Optional<ComplexZero> single = count == 1 ? polish(cell, sampler.function()) : Optional.empty();
            single.ifPresent(found::add);
            if (count == 0 || single.isPresent()) {
                continue;
            }
            List<ContourCell> parts = split(cell, sampler);
            parts.forEach(pending::addLast);
            if (parts.isEmpty() && cell.box().longerSide() < BLURRED_BOX) {
                for (int n = 0; n < count; n++) {
                    found.add(new ComplexZero(cell.centroid(), cell.box().longerSide()));
                }
            }
        }
        return found;
    }

    private static Optional<ComplexZero> polish(ContourCell cell, LogAnalytic function) {
        ComplexBox box = cell.box();
        return ComplexSecant.polish(
                        function, cell.centroid(), 1e-3 * box.shorterSide(), box.grown(box.shorterSide() / 4))
                .filter(zero -> box.contains(zero.location()))
                .map(zero -> ComplexSecant.withNoise(function, zero));
    }

    private static List<ContourCell> split(ContourCell cell, Sampler sampler) {
        double size = cell.box().longerSide();
        if (size < MULTIPLE_ZERO_BOX) {
            return List.of();
        }
        Sampler limited =
                size < BLURRED_BOX ? new Sampler(sampler.function(), SAMPLES_IN_BLUR, sampler.budget()) : sampler;
        for (double share : CUTS) {
            Optional<List<ContourCell>> parts = cell.split(share, limited);
            if (parts.isPresent()) {
                return parts.get();
            }
        }
        return List.of();
    }
}
