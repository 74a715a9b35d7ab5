package org.wavewright.solver.finline.internal.spectral;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.wavewright.physics.guide.FinLineSection;

/**
 * A result computed with ever more basis functions, and with them more harmonics, until it settles.
 *
 * @param <T> the result
 * @param result from the largest basis that was tried
 * @param previous from the basis before it
 * @param change between the two, relative
 * @param margin how many times that change may still remain
 * @param unseen the relative error that no change shows
 */
public record Refinement<T>(T result, T previous, double change, double margin, double unseen) {
    private static final double TOLERANCE = 2e-5;
    private static final List<Integer> BASIS_SIZES = List.of(2, 4, 7, 12, 20, 30);
    private static final double LEAST_MARGIN = 2;
    private static final double GREATEST_MARGIN = 8;

    /** Refines until the change is negligible or the basis is at its largest. */
    public static <T> Refinement<T> of(
            FinLineSection section, IntFunction<T> solve, ToDoubleBiFunction<T, T> difference) {
        T previous = solve.apply(BASIS_SIZES.get(0));
        double previousChange = Double.POSITIVE_INFINITY;
        for (int i = 1; ; i++) {
            int size = BASIS_SIZES.get(i);
            T result = solve.apply(size);
            double change = difference.applyAsDouble(previous, result);
            double unresolved = FineDetail.unresolved(section, size);
            if (Math.max(change, unresolved) <= TOLERANCE || i == BASIS_SIZES.size() - 1) {
                double unseen = FineDetail.FLOOR + unresolved + FineDetail.omitted(section);
                return new Refinement<>(result, previous, change, margin(change, previousChange), unseen);
            }
            previous = result;
            previousChange = change;
        }
    }

    /** The basis at which the refinement may be expected to end, without solving anything. */
    public static int likelyBasisSize(FinLineSection section) {
        return BASIS_SIZES.stream()
                .filter(size -> size >= FineDetail.leastBasisSize(section))
                .filter(size -> FineDetail.unresolved(section, size) <= TOLERANCE)
                .findFirst()
                .orElse(BASIS_SIZES.get(BASIS_SIZES.size() - 1));
    }

    /** The relative error of the quantities that were compared. */
    public double error() {
        return margin * change + unseen;
    }

    /** Changes that shrink by a ratio r leave r/(1 − r) times the last one. */
    private static double margin(double change, double previousChange) {
        if (change >= previousChange) {
            return GREATEST_MARGIN;
        }
        return Math.min(GREATEST_MARGIN, LEAST_MARGIN * Math.max(1, change / (previousChange - change)));
    }
}
