package org.wavewright.solver.finline.internal.spectral;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A quadrature rule for the endless sum Σ g(n) y(n) y(n)ᵀ F(α(n)) over the harmonics of a region, y being the
 * transforms of the basis and F a susceptance.
 *
 * <p>The first harmonics, where F has its poles, are nodes themselves. Beyond them F is smooth in ln α, so it is
 * interpolated on panels and the oscillating y yᵀ are summed once, into the weights. The tail is an integral over the
 * mean of y yᵀ, into which the last harmonics fade. A sum over thousands of harmonics then costs some fifty values of F, however narrow the slot.
 */
final class SpectralSum {
    private static final int FEWEST_EXACT = 6;

    /** Interpolation starts at this many times the largest wavenumber in the substrate. */
    private static final double CLEAR_OF_POLES = 4;

    private static final int PANEL_RATIO = 3;
    private static final int PANEL_NODES = 8;
    private static final int MOST_HARMONICS_FOR_SHORT_FINS = 16384;

    /** From this harmonic on, the sum for a narrow slot is an integral to 10⁻⁷, and has its cost. */
    private static final int FIRST_INTEGRATED = 1000;

    /** A slot is narrow if y yᵀ takes this many harmonics for a period. */
    private static final int LONG_PERIOD = 16;

    private static final GaussIntegrator PERIOD_RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** The tail is cut at this ratio of α, since a thin layer changes F where α is one over its thickness. */
    private static final double TAIL_RATIO = 8;

    /** A layer thinner than the slot by this factor has no effect. */
    private static final double LONGEST_TAIL = 1e12;

    private static final GaussIntegrator TAIL_RULE = new GaussIntegratorFactory().legendre(6, 0, 1);

    /**
     * One node of the rule.
     *
     * @param alpha in 1/m
     * @param weights the symmetric matrix that multiplies F(α), row by row, in 1/m
     */
    record Node(double alpha, double[] weights) {}

    private final SlotBasis basis;
    private final double height;
    private final List<Node> nodes = new ArrayList<>();
    private final int harmonics;
    private final double lastResonant;

    /** The mean of y yᵀ over its oscillation, where the harmonics end. */
    private final double[] mean;

    /** The α at which the last part of the tail begins. */
    private final double tailStart;

    /**
     * Builds the rule.
     *
     * @param height of the region, in metres
     * @param largestWavenumber the largest k0 √εr at which the rule will be used, in 1/m
     * @param thinnest the thickness of the thinnest layer, in metres
     */
    SpectralSum(SlotBasis basis, double height, double largestWavenumber, double thinnest) {
        lastResonant = CLEAR_OF_POLES / 2 * largestWavenumber;
        this.basis = basis;
        this.height = height;
        if (basis.edge() == SlotBasis.Edge.NONE) {
            harmonics = 1;
            mean = new double[1];
            tailStart = 0;
            addExact(0);
            return;
        }
        int exact = Math.max(FEWEST_EXACT, (int) (CLEAR_OF_POLES * largestWavenumber * height / (2 * Math.PI)) + 1);
        harmonics = harmonicsNeeded(exact);
        mean = windowedMean();
        for (int n = 0; n < exact; n++) {
            addExact(n);
        }
        for (int first = exact; first < harmonics; first *= PANEL_RATIO) {
            addPanel(first, Math.min(first * PANEL_RATIO, harmonics));
        }
        tailStart = addTail(thinnest);
    }

    /** By rising α. */
    List<Node> nodes() {
        return nodes;
    }

    /** Whether F at a node can have a pole near a mode. */
    boolean mayResonate(Node node) {
        return node.alpha() < lastResonant;
    }

    /**
     * A sum whose terms fall as 1/α diverges. This is how many times its last node's term must be added for the rule
     * to give the sum as far as a given α.
     */
    double lastNodeShareUpTo(double alpha) {
        double reach = 0;
        for (int j = 0; j < TAIL_RULE.getNumberOfPoints(); j++) {
            reach += TAIL_RULE.getWeight(j) / TAIL_RULE.getPoint(j);
        }
        return (Math.log(alpha / tailStart) - reach) * TAIL_RULE.getPoint(0) / TAIL_RULE.getWeight(0);
    }

    /** A power of two, so that a slight change of the geometry seldom changes the rule. */
    private int harmonicsNeeded(int exact) {
        double filled = basis.slot() / height;
        double needed = Math.max(2 * exact, basis.asymptoticArgument() / (Math.PI * filled));
        if (filled < 1) {
            // Short fins make y yᵀ beat slowly against the harmonics, and its mean needs several beats.
            needed = Math.max(needed, Math.min(MOST_HARMONICS_FOR_SHORT_FINS, 32 / (1 - filled)));
        }
        return Integer.highestOneBit((int) needed - 1) << 1;
    }

    private double alpha(double n) {
        return basis.parity().wavenumber(n, height);
    }

    private double[] products(double n) {
        double[] y = basis.transforms(alpha(n));
        double weight = basis.parity().weight((int) n, height);
        double[] products = new double[y.length * y.length];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                products[i * y.length + j] = weight * (y[i] * y[j]);
            }
        }
        return products;
    }

    private void addExact(int n) {
        nodes.add(new Node(alpha(n), faded(n)));
    }

    private void addPanel(int first, int end) {
        if (end - first <= PANEL_NODES) {
            for (int n = first; n < end; n++) {
                addExact(n);
            }
            return;
        }
        double low = Math.log(alpha(first));
        double high = Math.log(alpha(end - 1));
        double[] points = new double[PANEL_NODES];
        double[][] weights = new double[PANEL_NODES][basis.ySize() * basis.ySize()];
        for (int j = 0; j < PANEL_NODES; j++) {
            points[j] = (low + high) / 2 - (high - low) / 2 * Math.cos(Math.PI * (j + 0.5) / PANEL_NODES);
            nodes.add(new Node(Math.exp(points[j]), weights[j]));
        }
        if (first < FIRST_INTEGRATED || period() < LONG_PERIOD) {
            for (int n = first; n < end; n++) {
                spread(n, 1, points, weights);
            }
            return;
        }
        int pieces = (int) Math.max(PANEL_RATIO, Math.ceil((end - first) / period()));
        double length = (double) (end - first) / pieces;
        for (int piece = 0; piece < pieces; piece++) {
            for (int j = 0; j < PERIOD_RULE.getNumberOfPoints(); j++) {
                double n = first - 0.5 + length * (piece + PERIOD_RULE.getPoint(j));
                spread(n, length * PERIOD_RULE.getWeight(j), points, weights);
            }
        }
    }

    /** Shares a term that stands for so many harmonics among the nodes of its panel. */
    private void spread(double n, double count, double[] points, double[][] weights) {
        double[] products = faded(n);
        double at = Math.log(alpha(n));
        for (int j = 0; j < PANEL_NODES; j++) {
            addScaled(weights[j], count * lagrange(points, j, at), products);
        }
    }

    /** The harmonics in one period of y yᵀ. */
    private double period() {
        return height / basis.slot();
    }

    /** Passes smoothly into the mean over the last half of the harmonics: an abrupt end would leave part of a period. */
    private double[] faded(double n) {
        double[] products = products(n);
        if (2 * n > harmonics) {
            double angle = 2 * Math.PI * (2 * n / harmonics - 1);
            double share = (angle - Math.sin(angle)) / (2 * Math.PI);
            double fall = Math.pow(alpha(harmonics - 0.5) / alpha(n), basis.decay());
            for (int i = 0; i < products.length; i++) {
                products[i] += share * (fall * mean[i] - products[i]);
            }
        }
        return products;
    }

    private static double lagrange(double[] points, int j, double at) {
        double numerator = 1;
        double denominator = 1;
        for (int i = 0; i < points.length; i++) {
            if (i != j) {
                numerator *= at - points[i];
                denominator *= points[j] - points[i];
            }
        }
        return numerator / denominator;
    }

    private double[] windowedMean() {
        double[] sum = new double[basis.ySize() * basis.ySize()];
        int stride = Integer.highestOneBit((int) Math.max(1, period() / 4));
        int count = harmonics / 2 / stride;
        for (int i = 0; i < count; i++) {
            int n = harmonics / 2 + i * stride;
            double window = (1 - Math.cos(2 * Math.PI * (i + 0.5) / count)) / count;
            addScaled(sum, window * Math.pow(alpha(n) / alpha(harmonics - 0.5), basis.decay()), products(n));
        }
        return sum;
    }

    /** Integrates in ln α until the thinnest layer is opaque, then in 1/α to the end. Returns where that begins. */
    private double addTail(double thinnest) {
        double from = alpha(harmonics - 0.5);
        double opaque = Math.min(CLEAR_OF_POLES / thinnest, LONGEST_TAIL / basis.slot());
        for (; from < opaque; from *= TAIL_RATIO) {
            for (int j = 0; j < TAIL_RULE.getNumberOfPoints(); j++) {
                double alpha = from * Math.pow(TAIL_RATIO, TAIL_RULE.getPoint(j));
                addMean(alpha, TAIL_RULE.getWeight(j) * Math.log(TAIL_RATIO) * alpha);
            }
        }
        for (int j = TAIL_RULE.getNumberOfPoints() - 1; j >= 0; j--) {
            double t = TAIL_RULE.getPoint(j);
            addMean(from / t, TAIL_RULE.getWeight(j) * from / (t * t));
        }
        return from;
    }

    /** Adds a node that stands for a stretch of α. */
    private void addMean(double alpha, double stretch) {
        double[] weights = new double[mean.length];
        double fall = Math.pow(alpha(harmonics - 0.5) / alpha, basis.decay());
        addScaled(weights, fall * stretch / (alpha(1) - alpha(0)), mean);
        nodes.add(new Node(alpha, weights));
    }

    /** Adds {@code factor} times {@code term} to {@code sum}. */
    static void addScaled(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
