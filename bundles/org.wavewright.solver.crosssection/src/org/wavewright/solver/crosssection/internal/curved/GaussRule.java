package org.wavewright.solver.crosssection.internal.curved;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss's rule on [0, 1], whose points are also the nodes of a panel's polynomials. */
public final class GaussRule {
    private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
    private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

    final double[] points;
    final double[] weights;
    /** What makes each node's polynomial 1 there. */
    private final double[] factors;

    private GaussRule(int count) {
        GaussIntegrator rule = FACTORY.legendre(count, 0, 1);
        points = IntStream.range(0, count).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, count).mapToDouble(rule::getWeight).toArray();
        factors = new double[count];
        for (int i = 0; i < count; i++) {
            factors[i] = 1;
            for (int j = 0; j < count; j++) {
                factors[i] /= i == j ? 1 : points[i] - points[j];
            }
        }
    }

    public static GaussRule of(int count) {
        return KNOWN.computeIfAbsent(count, GaussRule::new);
    }

    public int count() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** Writes Lagrange's polynomials of the nodes at a point. */
    void polynomials(double t, double[] values) {
        double product = 1;
        for (int i = 0; i < points.length; i++) {
            values[i] = product * factors[i];
            product *= t - points[i];
        }
        product = 1;
        for (int i = points.length - 1; i >= 0; i--) {
            values[i] *= product;
            product *= t - points[i];
        }
    }
}
