package org.wavewright.solver.planar.internal.fill;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.integral.RadialKernels;
import org.wavewright.solver.planar.internal.medium.EwaldSplit;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.RadialTable;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * A few real kernels whose combinations give the short part of the {@link EwaldSplit} at every frequency of a band, with any
 * loss and dispersion. Only they need singular integrals. They are picked from samples over the band by Gram and Schmidt's
 * process, each time the one that the others miss most.
 */
final class ShortKernels implements RadialKernels {
    private static final double MISSED = 2e-5;

    /** So that a small loss is followed closely too. */
    private static final double WEIGHT_OF_LOSS = 10;

    private static final int SAMPLES = 24;

    private enum Family {
        CHARGE,
        VIA,
        CURRENT
    }

    /**
     * The real (0) or imaginary (1) part of a family at one frequency.
     *
     * @param direction its sampled spectrum, orthonormal to those picked before it
     * @param shares of the directions of its family up to its own
     */
    private record Pick(Family family, int frequency, int part, double[] direction, double[] shares) {}

    private final StrataPairs pairs;
    private final double kappa;
    private final double[] wavenumbers = new double[SAMPLES];

    /** As [sample][kernel of the medium]: one over the size against which it is judged. */
    private final double[][] weights;

    private final List<Pick> picks = new ArrayList<>();
    private final RadialTable table;

    /** @param smallest the least size of an element, in metres */
    ShortKernels(StrataPairs pairs, Band range, double kappa, double smallest) {
        this.pairs = pairs;
        this.kappa = kappa;
        double finest = Math.min(smallest, pairs.medium().shortestDistance());
        double span = Math.max(30, 4 / (finest * kappa));
        Arrays.setAll(wavenumbers, j -> 0.7 * kappa * Math.pow(span, j / (SAMPLES - 1.0)));
        List<SpectralKernels> band = frequencies(range.lowest(), range.highest())
                .mapToObj(range::kernels)
                .toList();
        List<double[][]> spectra = band.stream().map(this::sample).toList();
        weights = Arrays.stream(sample(band.get(0), 0.01 * kappa))
                .map(this::weightsOf)
                .toArray(double[][]::new);
        for (Family family : Family.values()) {
            pick(family, spectra);
        }
        table = tabulate(band, finest);
    }

    /** From the highest down: evenly, and then by ratios. */
    private static DoubleStream frequencies(double lowest, double highest) {
        double knee = Math.max(lowest, highest / 6);
        return DoubleStream.concat(
                        IntStream.range(0, 6).mapToDouble(i -> highest - (highest - knee) * i / 5),
                        IntStream.range(1, 6).mapToDouble(i -> knee * Math.pow(lowest / knee, i / 5.0)))
                .distinct();
    }

    private double[][] sample(SpectralKernels kernels) {
        return sample(kernels, kappa);
    }

    private double[][] sample(SpectralKernels kernels, double parting) {
        var split = new EwaldSplit(kernels, parting);
        double[][] values = new double[SAMPLES][2 * pairs.medium().size()];
        for (int j = 0; j < SAMPLES; j++) {
            split.shortPart(wavenumbers[j] * wavenumbers[j], 0, values[j]);
        }
        return values;
    }

    /** Each kernel is judged against those of its two strata with themselves. */
    private double[] weightsOf(double[] values) {
        double[] own = new double[pairs.medium().size()];
        for (int a = 0; a < pairs.strata(); a++) {
            for (int b = 0; b <= a; b++) {
                double scalars = Math.sqrt(size(values, pairs.scalar(a, a)) * size(values, pairs.scalar(b, b)));
                boolean isMixed = !pairs.areLevels(a, a) && pairs.areLevels(b, b);
                own[pairs.scalar(a, b)] = (isMixed ? kappa * SPEED_OF_LIGHT : 1) / scalars;
                if (pairs.areLevels(a, b)) {
                    LayeredMedium medium = pairs.medium();
                    own[medium.vector(a, b)] =
                            1 / Math.sqrt(size(values, medium.vector(a, a)) * size(values, medium.vector(b, b)));
                }
            }
        }
        return own;
    }

    private static double size(double[] values, int kernel) {
        return Math.hypot(values[2 * kernel], values[2 * kernel + 1]);
    }

    /** The index in the medium of a family's kernel between two strata, or −1 if it has none. */
    private int kernelOf(Family family, int a, int b) {
        if (pairs.areLevels(a, b) == (family == Family.VIA)) {
            return -1;
        }
        return family == Family.CURRENT ? pairs.medium().vector(a, b) : pairs.scalar(a, b);
    }

    private double[] vectorOf(Family family, double[][] spectrum, int part) {
        double[] vector = new double[SAMPLES * pairs.count()];
        for (int a = 0; a < pairs.strata(); a++) {
            for (int b = 0; b <= a; b++) {
                int kernel = kernelOf(family, a, b);
                for (int j = 0; j < SAMPLES && kernel >= 0; j++) {
                    vector[SAMPLES * StrataPairs.index(a, b) + j] = spectrum[j][2 * kernel + part] * weights[j][kernel];
                }
            }
        }
        return vector;
    }

    private void pick(Family family, List<double[][]> spectra) {
        double[][] rests = new double[2 * spectra.size()][];
        Arrays.setAll(rests, c -> vectorOf(family, spectra.get(c / 2), c % 2));
        double[][] shares = new double[rests.length][rests.length];
        for (int count = 0; count < rests.length; count++) {
            int best = 0;
            double most = 0;
            for (int c = 0; c < rests.length; c++) {
                double missed = Math.sqrt(dot(rests[c], rests[c]) / SAMPLES) * (c % 2 == 1 ? WEIGHT_OF_LOSS : 1);
                if (missed > most) {
                    most = missed;
                    best = c;
                }
            }
            if (most < MISSED) {
                return;
            }
            double length = Math.sqrt(dot(rests[best], rests[best]));
            double[] direction =
                    Arrays.stream(rests[best]).map(value -> value / length).toArray();
            for (int c = 0; c < rests.length; c++) {
                shares[c][count] = remove(direction, rests[c]);
            }
            picks.add(new Pick(family, best / 2, best % 2, direction, Arrays.copyOf(shares[best], count + 1)));
        }
    }

    private RadialTable tabulate(List<SpectralKernels> band, double finest) {
        List<EwaldSplit> splits =
                band.stream().map(kernels -> new EwaldSplit(kernels, kappa)).toList();
        int[] used = picks.stream().mapToInt(Pick::frequency).distinct().toArray();
        double[][] values = new double[band.size()][2 * pairs.medium().size()];
        double range = splits.get(0).range();
        return RadialTable.of(pairs.count() * picks.size(), 1e-5 * Math.min(finest, range), range, (kt, out) -> {
            for (int frequency : used) {
                splits.get(frequency).shortPart(kt * kt, 0, values[frequency]);
            }
            for (int a = 0; a < pairs.strata(); a++) {
                for (int b = 0; b <= a; b++) {
                    for (int k = 0; k < picks.size(); k++) {
                        Pick pick = picks.get(k);
                        int kernel = kernelOf(pick.family, a, b);
                        out[StrataPairs.index(a, b) * picks.size() + k] =
                                kernel < 0 ? 0 : values[pick.frequency][2 * kernel + pick.part];
                    }
                }
            }
        });
    }

    /** How much of each kernel jωZ has at one frequency. */
    Phasor[] amounts(SpectralKernels kernels) {
        double[][] spectrum = sample(kernels);
        var amounts = new Phasor[picks.size()];
        int first = 0;
        for (Family family : Family.values()) {
            double[][] rests = {vectorOf(family, spectrum, 0), vectorOf(family, spectrum, 1)};
            double factor = family == Family.CHARGE ? 1 : -Math.pow(2 * Math.PI * kernels.frequency(), 2);
            int end = first;
            for (; end < picks.size() && picks.get(end).family == family; end++) {
                double[] direction = picks.get(end).direction;
                amounts[end] = new Phasor(remove(direction, rests[0]), remove(direction, rests[1])).times(factor);
            }
            for (int k = end - 1; k >= first; k--) {
                double[] shares = picks.get(k).shares;
                amounts[k] = amounts[k].times(1 / shares[k - first]);
                for (int before = first; before < k; before++) {
                    amounts[before] = amounts[before].minus(amounts[k].times(shares[before - first]));
                }
            }
            first = end;
        }
        return amounts;
    }

    /** The short part in space at one frequency, laid out by {@link StrataPairs}. */
    RadialTable combined(Phasor[] amounts) {
        double[][] mix = new double[StrataPairs.PARTS][picks.size()];
        for (int k = 0; k < amounts.length; k++) {
            int first = k < scalarCount() ? 0 : 2;
            mix[first][k] = amounts[k].re();
            mix[first + 1][k] = amounts[k].im();
        }
        return table.mixed(mix);
    }

    @Override
    public int scalarCount() {
        return picks.size() - vectorCount();
    }

    @Override
    public int vectorCount() {
        int count = 0;
        for (Pick pick : picks) {
            count += pick.family == Family.CURRENT ? 1 : 0;
        }
        return count;
    }

    @Override
    public void evaluate(int stratumA, int stratumB, double rho, double[] out) {
        table.evaluate(rho, StrataPairs.index(stratumA, stratumB) * picks.size(), picks.size(), out, 0);
    }

    @Override
    public double range() {
        return table.range();
    }

    @Override
    public double wavenumber() {
        return 2 * kappa;
    }

    /** Takes a unit vector's share out of another, and returns it. */
    private static double remove(double[] direction, double[] from) {
        double share = dot(direction, from);
        for (int i = 0; i < from.length; i++) {
            from[i] -= share * direction[i];
        }
        return share;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
