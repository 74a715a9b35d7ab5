package org.wavewright.numerics.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.wavewright.numerics.Require;

/**
 * Covers a band with rational interpolants of a costly function, from as few samples as it can. The function has any
 * number of complex entries, of the order of one or less. The result depends on the arguments alone.
 *
 * <p>A fit is accepted when it has predicted fresh samples at the places where it was most in doubt, and when a second
 * fit, with other nodes and those samples too, agrees with it everywhere in value and slope. A band that needs too many
 * samples is split where they crowd, which closes in on a branch point or a jump. What is not worth more samples is left
 * uncovered, for the caller to solve directly. A resonance is missed only if its skirts are below the tolerance at every sample.
 */
public final class AdaptiveSampling {
    private static final int FIRST_SAMPLES = 7;
    private static final int FEWEST_PROBES = 4;

    /** The work of a fit grows as the fourth power of its samples. */
    private static final int MOST_SAMPLES = 72;

    /** The error between samples is larger than at them. */
    private static final double TARGET_SHARE = 0.03;

    /** Noise at fresh samples may exceed the residual at the fitted ones by this factor. */
    private static final double NOISE_MARGIN = 10;

    /** On the largest error that a check showed. */
    private static final double MARGIN = 4;

    /**
     * What to aim for, and what it may cost.
     *
     * @param tolerance the largest error that a check may show
     * @param noisyTolerance the same where the samples prove to be noisy
     * @param saving the solutions that a piece spares the caller at a wanted place
     * @param stake the most solutions that may be spent beyond those that the pieces save
     */
    public record Goal(
            double tolerance, double noisyTolerance, ToIntBiFunction<RationalPiece, Double> saving, int stake) {
        public Goal {
            Require.positive("tolerance", tolerance);
            Require.atLeast("tolerance for noisy samples", noisyTolerance, tolerance);
        }
    }

    private final Function<double[], double[][]> function;
    private final Goal goal;
    private final NavigableMap<Double, double[]> samples = new TreeMap<>();
    private final List<RationalPiece> pieces = new ArrayList<>();

    private AdaptiveSampling(Function<double[], double[][]> function, Goal goal) {
        this.function = function;
        this.goal = goal;
    }

    /**
     * Returns pieces in ascending order. They lie between the first and last wanted place, and may leave gaps.
     *
     * @param function gives the entries, as real and imaginary parts, at each of a few ascending places. It is called
     *     at least every few hundredths of a second, and may throw to cancel.
     * @param wanted positive and ascending
     */
    public static List<RationalPiece> cover(Function<double[], double[][]> function, double[] wanted, Goal goal) {
        var sampling = new AdaptiveSampling(function, goal);
        if (wanted.length > 1 && goal.stake >= FIRST_SAMPLES + 2 * FEWEST_PROBES) {
            Require.positive("lowest place", wanted[0]);
            sampling.sample(firstPlaces(wanted));
            sampling.cover(wanted[0], wanted[wanted.length - 1], wanted, goal.stake - sampling.samples.size());
        }
        return List.copyOf(sampling.pieces);
    }

    /** Chebyshev's points on the scale of the wanted ones, be that linear or logarithmic. */
    private static double[] firstPlaces(double[] wanted) {
        int last = wanted.length - 1;
        return IntStream.range(0, FIRST_SAMPLES)
                .mapToDouble(i -> last * (1 - Math.cos(Math.PI * i / (FIRST_SAMPLES - 1))) / 2)
                .map(at -> at >= last ? wanted[last] : Probes.between(wanted[(int) at], wanted[(int) at + 1], at % 1))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Both ends are samples. Returns what is left of the stake, with what was saved. */
    private int cover(double from, double to, double[] wanted, int stake) {
        int before = samples.size();
        NavigableMap<Double, double[]> own = samples.subMap(from, true, to, true);
        Optional<RationalPiece> piece = fit(own, wanted, Math.min(MOST_SAMPLES, own.size() + stake));
        int left = stake - (samples.size() - before);
        if (piece.isPresent()) {
            pieces.add(piece.get());
            return left
                    + Arrays.stream(wanted)
                            .mapToInt(x -> goal.saving.applyAsInt(piece.get(), x))
                            .sum();
        }
        if (left < 2 * FEWEST_PROBES || wanted.length < 2 || own.size() < MOST_SAMPLES - FEWEST_PROBES) {
            return left;
        }
        double middle = placesOf(own)[own.size() / 2];
        double[] lower = Arrays.stream(wanted).filter(x -> x < middle).toArray();
        double[] upper = Arrays.copyOfRange(wanted, lower.length, wanted.length);
        int share = (int) ((double) left * lower.length / wanted.length);
        return cover(middle, to, upper, left - share + cover(from, middle, lower, share));
    }

    /** @param own a view of the samples, which grows with them */
    private Optional<RationalPiece> fit(NavigableMap<Double, double[]> own, double[] wanted, int most) {
        if (own.size() < FIRST_SAMPLES) {
            return Optional.empty();
        }
        Barycentric rival = fitOf(own, 0).function();
        AaaFit fit = fitOf(own, 1);
        var probes = new Probes(fit.function(), rival, placesOf(own), new double[0]);
        for (int round = 2; own.size() + FEWEST_PROBES <= most; round++) {
            double[] fresh = probes.choose(Math.min(most - own.size(), Math.max(FEWEST_PROBES, own.size() / 6)));
            if (fresh.length < FEWEST_PROBES) {
                break;
            }
            sample(fresh);
            double missed = largestMiss(fit.function(), own);
            AaaFit next = fitOf(own, round);
            double allowed = Math.max(goal.tolerance, NOISE_MARGIN * Math.max(fit.noise(), next.noise()));
            boolean predicted = missed <= allowed;
            probes = new Probes(next.function(), fit.function(), placesOf(own), predicted ? wanted : new double[0]);
            if (predicted && probes.spread() <= allowed) {
                double error = allowed + MARGIN * Math.max(missed, probes.spread());
                return Optional.of(new RationalPiece(own.firstKey(), own.lastKey(), fit.function(), error));
            }
            fit = next;
        }
        return Optional.empty();
    }

    private AaaFit fitOf(NavigableMap<Double, double[]> own, int round) {
        int first = (int) (own.size() * ((0.3 + round * 0.618) % 1));
        return AaaFit.of(own, first, TARGET_SHARE * goal.tolerance, goal.noisyTolerance / NOISE_MARGIN);
    }

    /** Over the fresh samples and the fitted ones. */
    private static double largestMiss(Barycentric fit, NavigableMap<Double, double[]> own) {
        return own.entrySet().stream()
                .mapToDouble(sample ->
                        Deviation.between(fit.at(sample.getKey()).values(), sample.getValue(), sample.getValue()))
                .max()
                .orElse(0);
    }

    private void sample(double[] places) {
        double[][] found = function.apply(places);
        for (int i = 0; i < places.length; i++) {
            samples.put(places[i], found[i]);
        }
    }

    private static double[] placesOf(NavigableMap<Double, double[]> own) {
        return own.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
