package org.wavewright.numerics.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * A rational function through some samples and close to the rest. The worst sample becomes a node, and the weights
 * minimise the linearised residual of the others, until all are met.
 *
 * <p>This is the AAA algorithm of Y. Nakatsukasa, O. Sète and L. N. Trefethen, SIAM J. Sci. Comput. 40 (2018), A1494, in
 * the set-valued form of P. Lietaert, K. Meerbergen, J. Pérez and B. Vandereycken, IMA J. Numer. Anal. 42 (2022), 1087.
 *
 * @param noise the residual below which more nodes did not help, or zero if they did
 */
record AaaFit(Barycentric function, double noise) {
    /** A residual that so many more nodes do not lower by {@link #PROGRESS} is noise. */
    private static final int PATIENCE = 6;

    private static final double PROGRESS = 4;

    /** Entries that are this close in all samples, as by reciprocity, give the same equations. */
    private static final double SAME = 1e-13;

    /**
     * @param first the index of the first node; fits that start apart err apart
     * @param target the {@link Deviation} at which to stop
     * @param mostNoise the largest residual that may be taken for noise
     */
    static AaaFit of(NavigableMap<Double, double[]> samples, int first, double target, double mostNoise) {
        double[] x = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[][] f = samples.values().toArray(new double[0][]);
        int[] entries = distinctEntries(f);
        List<Integer> nodes = new ArrayList<>();
        List<Integer> rest =
                new ArrayList<>(IntStream.range(0, x.length).boxed().toList());
        nodes.add(rest.remove(first));
        var settled = new AaaFit(function(x, f, entries, nodes, rest), Double.POSITIVE_INFINITY);
        for (Barycentric function = settled.function; ; function = function(x, f, entries, nodes, rest)) {
            int worst = 0;
            double residual = 0;
            for (int i = 0; i < rest.size(); i++) {
                double[] sample = f[rest.get(i)];
                double deviation = Deviation.between(function.at(x[rest.get(i)]).values(), sample, sample);
                if (deviation > residual) {
                    worst = i;
                    residual = deviation;
                }
            }
            if (residual <= target || 3 * nodes.size() >= 2 * x.length) {
                return new AaaFit(function, 0);
            }
            if (residual * PROGRESS < settled.noise || settled.noise > mostNoise) {
                settled = new AaaFit(function, residual);
            } else if (nodes.size() - settled.function.nodes().length >= PATIENCE) {
                return settled;
            }
            nodes.add(rest.remove(worst));
        }
    }

    private static Barycentric function(
            double[] x, double[][] f, int[] entries, List<Integer> nodes, List<Integer> rest) {
        double[][] loewner = new double[nodes.size()][2 * rest.size() * entries.length];
        int[] chosen = nodes.stream().mapToInt(Integer::intValue).toArray();
        int row = 0;
        for (int i : rest) {
            for (int e : entries) {
                double emphasis = Deviation.emphasis(f[i], e);
                for (int j = 0; j < chosen.length; j++) {
                    double factor = emphasis / (x[i] - x[chosen[j]]);
                    loewner[j][row] = factor * (f[i][e] - f[chosen[j]][e]);
                    loewner[j][row + 1] = factor * (f[i][e + 1] - f[chosen[j]][e + 1]);
                }
                row += 2;
            }
        }
        return new Barycentric(
                IntStream.of(chosen).mapToDouble(j -> x[j]).toArray(),
                NullVector.of(loewner),
                IntStream.of(chosen).mapToObj(j -> f[j]).toArray(double[][]::new));
    }

    /** The indices of their real parts. */
    private static int[] distinctEntries(double[][] f) {
        return IntStream.range(0, f[0].length / 2)
                .filter(e -> IntStream.range(0, e).noneMatch(earlier -> areSame(f, 2 * e, 2 * earlier)))
                .map(e -> 2 * e)
                .toArray();
    }

    private static boolean areSame(double[][] f, int one, int other) {
        for (double[] sample : f) {
            if (Math.abs(sample[one] - sample[other]) + Math.abs(sample[one + 1] - sample[other + 1]) > SAME) {
                return false;
            }
        }
        return true;
    }
}
