package org.wavewright.solver.planar.internal.medium;

/**
 * Real kernels in space, g(ρ) = ∫ g(kt) J0(kt ρ) kt dkt / 2π, as cubics on pieces that are a fixed share of ρ long.
 * It is for spectra with no pole that fall at least as 1/kt, such as an {@link EwaldSplit}'s short part. Threads may share it.
 */
public final class RadialTable {
    /** Any number of real functions of kt at once. */
    @FunctionalInterface
    public interface Spectrum {
        void at(double kt, double[] out);
    }

    /** The leading bits of a double give its piece, of which an octave has 16. */
    private static final int FRACTION_BITS = 48;

    private static final double PER_PIECE = 1.0 / (1L << FRACTION_BITS);
    private static final double[] NODES = {0.0380602337, 0.3086582838, 0.6913417162, 0.9619397663};
    private static final int STENCIL = 6;

    private final int count;
    private final double nearest;
    private final double range;
    private final long firstPiece;

    /** For each piece and kernel, four coefficients in Newton's form. */
    private final double[] cubics;

    private RadialTable(int count, double nearest, double range) {
        this.count = count;
        this.nearest = nearest;
        this.range = range;
        firstPiece = pieceOf(nearest);
        cubics = new double[4 * count * (int) (pieceOf(range) - firstPiece + 1)];
    }

    /**
     * @param nearest the distance in metres below which all kernels are taken to rise as 1/ρ; make it some 10⁻⁵ of the least
     *     size that matters
     * @param range beyond which they are taken as zero
     */
    public static RadialTable of(int count, double nearest, double range, Spectrum spectrum) {
        double origin = Math.log(nearest) - STENCIL * HankelFilter.STEP;
        int distances = (int) (Math.log(range / nearest) / HankelFilter.STEP) + 2 * STENCIL + 2;
        double[] weights = HankelFilter.WEIGHTS;
        double[][] samples = new double[count][distances + weights.length];
        double[] values = new double[count];
        for (int j = 0; j < distances + weights.length; j++) {
            double kt = Math.exp((j + HankelFilter.FIRST - distances + 1) * HankelFilter.STEP - origin);
            if (kt * range > 1e-2) {
                spectrum.at(kt, values);
                for (int k = 0; k < count; k++) {
                    samples[k][j] = kt * values[k] / (2 * Math.PI);
                }
            }
        }
        var table = new RadialTable(count, nearest, range);
        double[][] scaled = new double[distances][count];
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < distances; i++) {
                scaled[i][k] = dot(weights, samples[k], distances - 1 - i);
            }
        }
        table.fit(scaled, origin);
        return table;
    }

    /** Takes the kernels in groups as long as a row of weights, and gives for each group its sum with each row. */
    public RadialTable mixed(double[][] weights) {
        int group = weights[0].length;
        var mixed = new RadialTable(count / group * weights.length, nearest, range);
        for (int from = 0, to = 0; from < cubics.length; from += 4 * group) {
            for (double[] row : weights) {
                for (int k = 0; k < 4 * group; k++) {
                    mixed.cubics[to + k % 4] += row[k / 4] * cubics[from + k];
                }
                to += 4;
            }
        }
        return mixed;
    }

    public int count() {
        return count;
    }

    public double range() {
        return range;
    }

    /** Writes kernels {@code first} to {@code first + length − 1} at a distance in metres, from {@code out[offset]} on. */
    public void evaluate(double rho, int first, int length, double[] out, int offset) {
        double factor = rho >= range ? 0 : rho < nearest ? nearest / rho : 1;
        long bits = Double.doubleToRawLongBits(rho >= range ? range : rho < nearest ? nearest : rho);
        double t = (bits & ((1L << FRACTION_BITS) - 1)) * PER_PIECE;
        double t0 = t - NODES[0];
        double t1 = t - NODES[1];
        double t2 = t - NODES[2];
        int at = 4 * (count * (int) ((bits >> FRACTION_BITS) - firstPiece) + first);
        for (int k = 0; k < length; k++, at += 4) {
            out[offset + k] =
                    factor * (cubics[at] + t0 * (cubics[at + 1] + t1 * (cubics[at + 2] + t2 * cubics[at + 3])));
        }
    }

    private static double dot(double[] weights, double[] samples, int from) {
        double sum = 0;
        for (int w = 0; w < weights.length; w++) {
            sum += weights[w] * samples[from + w];
        }
        return sum;
    }

    /** @param scaled ρ g at ln ρ = origin + i STEP */
    private void fit(double[][] scaled, double origin) {
        for (int piece = 0; piece < cubics.length / (4 * count); piece++) {
            double low = Double.longBitsToDouble((firstPiece + piece) << FRACTION_BITS);
            double high = Double.longBitsToDouble((firstPiece + piece + 1) << FRACTION_BITS);
            for (int node = 0; node < 4; node++) {
                double rho = low + NODES[node] * (high - low);
                double place = (Math.log(rho) - origin) / HankelFilter.STEP;
                int start = (int) place - STENCIL / 2 + 1;
                for (int i = 0; i < STENCIL; i++) {
                    double weight = 1 / rho;
                    for (int j = 0; j < STENCIL; j++) {
                        weight *= j == i ? 1 : (place - start - j) / (i - j);
                    }
                    for (int k = 0; k < count; k++) {
                        cubics[4 * (piece * count + k) + node] += weight * scaled[start + i][k];
                    }
                }
            }
        }
        for (int at = 0; at < cubics.length; at += 4) {
            for (int order = 1; order < 4; order++) {
                for (int node = 3; node >= order; node--) {
                    cubics[at + node] =
                            (cubics[at + node] - cubics[at + node - 1]) / (NODES[node] - NODES[node - order]);
                }
            }
        }
    }

    private static long pieceOf(double rho) {
        return Double.doubleToRawLongBits(rho) >> FRACTION_BITS;
    }
}
