package org.wavewright.solver.cavity.internal.resonance;

import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.solver.cavity.internal.geometry.Edge;

/**
 * Richardson's extrapolation to cells of no size, with the two leading powers of the error.
 *
 * <p>A field that grows as r^(nu - 1) at an edge gives an error in frequency of order 2 nu (J. Meixner's edge
 * condition): 1 at the rim of a sheet and 4/3 at a metal brick. Dispersion gives the even orders.
 */
record Extrapolation(double leadingOrder, double nextOrder) {
    /** The order assumed for what extrapolation leaves; corners and dielectric edges keep it this low. */
    private static final double RESIDUAL_ORDER = 1.5;

    /** Two extrapolations can agree by chance, so this share of the correction always counts as error. */
    private static final double DOUBT = 0.02;

    /** So does this share of what the second order adds, which is the less sure part. */
    private static final double DOUBT_OF_SECOND_STEP = 0.1;

    /** Three meshes can hide this much error from edges, where it cancels dispersion; a fourth brings it out. */
    private static final double UNCHECKED_EDGES = 2e-3;

    /** Where two extrapolations agree by chance, edges can still leave half the second step, up to this much. */
    private static final double HIDDEN_BY_CHANCE = 1.5e-4;

    /** The noise of single precision, as magnified by extrapolation. */
    private static final double NOISE = 1e-5;

    /** A value and the estimate of its relative error. */
    record Limit(double value, double error) {}

    static Extrapolation forEdges(List<Edge.Kind> kinds) {
        return kinds.stream()
                .min(Enum::compareTo)
                .map(kind -> switch (kind) {
                    case KNIFE -> new Extrapolation(1, 2);
                    case METAL_CORNER -> new Extrapolation(4.0 / 3, 2);
                    case DIELECTRIC_CORNER -> new Extrapolation(5.0 / 3, 2);
                })
                .orElse(new Extrapolation(2, 4));
    }

    /** Extrapolates values found with at least three rising divisions of the cells. */
    Limit limit(List<Integer> divisions, List<Double> values) {
        int last = values.size() - 1;
        double limit = withBothOrders(divisions, values, last);
        double secondStep = Math.abs(limit - withLeadingOrder(divisions, values, last - 1, last));
        double error;
        if (last == 2) {
            error = 2 * secondStep;
            error += leadingOrder < 2 ? UNCHECKED_EDGES * limit : 0;
        } else {
            double shrink = Math.pow((double) divisions.get(last) / divisions.get(last - 3), RESIDUAL_ORDER / 3);
            error = Math.abs(limit - withBothOrders(divisions, values, last - 1)) / (shrink - 1);
            error = Math.max(error, Math.min(secondStep / 2, leadingOrder < 2 ? HIDDEN_BY_CHANCE * limit : 0));
            error += DOUBT_OF_SECOND_STEP * secondStep;
        }
        return new Limit(limit, (error + DOUBT * Math.abs(limit - values.get(last))) / limit + NOISE);
    }

    /** Returns the most by which independent errors in the values can move their limit. */
    double magnified(List<Integer> divisions, List<Double> errors) {
        int last = errors.size() - 1;
        // The three weights alternate in sign.
        List<Double> worst = IntStream.rangeClosed(0, last)
                .mapToObj(n -> (last - n) % 2 == 0 ? errors.get(n) : -errors.get(n))
                .toList();
        return withBothOrders(divisions, worst, last);
    }

    /** Removes the leading order only, from the values at two indices. */
    double withLeadingOrder(List<Integer> divisions, List<Double> values, int coarse, int fine) {
        double ratio = Math.pow((double) divisions.get(fine) / divisions.get(coarse), leadingOrder);
        return (ratio * values.get(fine) - values.get(coarse)) / (ratio - 1);
    }

    /** Removes both orders, from the three values that end at an index. */
    double withBothOrders(List<Integer> divisions, List<Double> values, int last) {
        List<Double> nextTerm = divisions.stream()
                .map(division -> Math.pow(division, -nextOrder))
                .toList();
        double ratio = withLeadingOrder(divisions, nextTerm, last - 2, last - 1)
                / withLeadingOrder(divisions, nextTerm, last - 1, last);
        double coarse = withLeadingOrder(divisions, values, last - 2, last - 1);
        return (ratio * withLeadingOrder(divisions, values, last - 1, last) - coarse) / (ratio - 1);
    }
}
