package org.wavewright.solver.planar.internal.periodic;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.planar.internal.periodic.PhasedCell.Trial;
import org.wavewright.solver.planar.internal.periodic.PhasedCell.Weights;

/**
 * Finds the waves of a cell at one phase and refinement, each by its number. The waves below a frequency are counted from
 * the negative eigenvalues of K and its poles, so none is skipped and no pole is taken for one (W. H. Wittrick and
 * F. W. Williams, Q. J. Mech. Appl. Math. 24, 1971). The factors that give a count also drive the residual inverse
 * iteration of A. Neumaier, SIAM J. Numer. Anal. 22 (1985), so a good guess needs only one factorisation.
 */
final class RootSearch {
    /** @param current empty for a resonance of the box that puts none on the metal */
    record Root(double frequency, Optional<Trial> current) {}

    /** Relative: a root this near to the frequency of the factors is polished with them. */
    private static final double NEAR = 0.03;

    private static final double SETTLED = 1e-9;
    private static final double NARROWEST = 1e-9;
    private static final int MOST_FACTORISATIONS = 120;
    private static final int MOST_POLISHING_STEPS = 6;

    private final PhasedCell cell;
    private final int refinement;
    private final int loops;
    private final double ceiling;
    private final TreeMap<Double, Integer> counts = new TreeMap<>();

    /** @param ceiling the frequency in hertz above which nothing is sought */
    RootSearch(PhasedCell cell, int refinement, double ceiling) {
        this.cell = cell;
        this.refinement = refinement;
        this.ceiling = ceiling;
        loops = Loops.count(cell.cell.basis, refinement);
    }

    /**
     * Returns the wave of a number from 1, unless it lies above the ceiling.
     *
     * @param guess that wave at a lower refinement, if it is known
     */
    Optional<Root> find(int number, Optional<Root> guess) {
        double next = guess.map(Root::frequency).orElse(Double.NaN);
        Trial trial = cell.trial(startFrom(guess.flatMap(Root::current)));
        for (int step = 0; step < MOST_FACTORISATIONS; step++) {
            double low = edge(number, true);
            double high = edge(number, false);
            if (low >= ceiling) {
                return Optional.empty();
            }
            if (high - low < NARROWEST * low) {
                boolean isPole = cell.polesBelow(high) > cell.polesBelow(low);
                return Optional.of(new Root(high, isPole ? Optional.empty() : Optional.of(trial)));
            }
            boolean isTrusted = next > low && next < Math.min(high, ceiling) && step % 4 != 3;
            double at = isTrusted ? next : high > ceiling ? ceiling : low == 0 ? high / 3 : Math.sqrt(low * high);
            Weights weights = cell.weights(at);
            Hermitian factors = cell.matrix(refinement, weights);
            int count = factors.factor(cell.checkpoint) - loops + cell.polesBelow(at);
            counts.put(at, count);
            Weights slopes = cell.slopes(at, weights);
            if (step > 0 && !isTrusted) {
                trial = cell.trial(startFrom(Optional.empty()));
            }
            for (int pass = step == 0 && guess.isPresent() ? 1 : 0; pass < 3; pass++) {
                trial = cell.trial(normalised(factors.solve(trial.product(slopes))));
            }
            next = newton(trial, at, weights, slopes);
            if (Math.abs(next - at) < NEAR * at && count == (next > at ? number - 1 : number)) {
                Optional<Root> root = polish(trial, factors, at, next);
                if (root.isPresent()) {
                    return root;
                }
            }
        }
        throw new NoSolutionException("wave " + number + " at a phase of "
                + Notation.format(Math.toDegrees(cell.phase), "deg") + " was not found to rounding error");
    }

    /** The highest frequency known to lie below a wave, or the lowest known to lie above it. */
    private double edge(int number, boolean below) {
        for (var known : (below ? counts.descendingMap() : counts).entrySet()) {
            if (known.getValue() < number == below) {
                return known.getKey();
            }
        }
        return below ? 0 : Double.POSITIVE_INFINITY;
    }

    /** In the square of the frequency, in which K is nearly linear. */
    private static double newton(Trial trial, double at, Weights weights, Weights slopes) {
        return Math.sqrt(at * (at - 2 * trial.energy(weights) / trial.energy(slopes)));
    }

    private Optional<Root> polish(Trial start, Hermitian factors, double at, double estimate) {
        Trial trial = start;
        double frequency = estimate;
        for (int step = 0; step < MOST_POLISHING_STEPS && Math.abs(frequency - at) < 2 * NEAR * at; step++) {
            Weights weights = cell.weights(frequency);
            if (Math.abs(frequency - at) > 1e-7 * at) {
                double[][] correction = factors.solve(trial.product(weights));
                double[][] x = {trial.x[0].clone(), trial.x[1].clone()};
                Hermitian.addMultiple(x[0], -1, correction[0]);
                Hermitian.addMultiple(x[1], -1, correction[1]);
                trial = cell.trial(normalised(x));
            }
            double before = frequency;
            frequency = newton(trial, frequency, weights, cell.slopes(frequency, weights));
            if (Math.abs(frequency - before) < Math.max(SETTLED * at, 1e-5 * Math.abs(frequency - at))) {
                boolean isSameSide = frequency > at == estimate > at || Math.abs(frequency - at) < 1e-7 * at;
                return isSameSide && frequency <= ceiling && cell.polesBelow(frequency) == cell.polesBelow(at)
                        ? Optional.of(new Root(frequency, Optional.of(trial)))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private double[][] startFrom(Optional<Trial> coarser) {
        int size = cell.cell.basis.size(refinement);
        if (coarser.isPresent()) {
            return new double[][] {Arrays.copyOf(coarser.get().x[0], size), Arrays.copyOf(coarser.get().x[1], size)};
        }
        var random = new Random(size);
        return new double[][] {
            random.doubles(size, -1, 1).toArray(), random.doubles(size, -1, 1).toArray()
        };
    }

    private static double[][] normalised(double[][] x) {
        double scale = 1 / Math.sqrt(Hermitian.dot(x, x));
        for (double[] part : x) {
            Arrays.setAll(part, i -> scale * part[i]);
        }
        return x;
    }
}
