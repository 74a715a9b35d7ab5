package org.wavewright.solver.section.internal.element;

import java.util.ArrayList;
import java.util.List;

/**
 * The functions on a triangle, at one point, by the coordinates λ1 and λ2. The scalar ones span the polynomials of the
 * order. The vector ones are their gradients, Whitney's three, and those inside that complete the curls (J. Schöberl and
 * S. Zaglmayr, COMPEL 24 (2005) 374), so that a gradient is exactly free of curl.
 *
 * @param scalars of the vertices, then of each side, then inside
 * @param first the vector functions' components along the gradient of λ1
 * @param second likewise for λ2
 * @param curls of the vector functions after the gradients
 */
record Basis(double[] scalars, double[] first, double[] second, double[] curls) {
    /** The vertices of each side. */
    static final int[][] ENDS = {{0, 1}, {0, 2}, {1, 2}};

    /** A value with its two derivatives. */
    private record Term(double value, double first, double second) {
        Term times(Term other) {
            return new Term(
                    value * other.value,
                    first * other.value + value * other.first,
                    second * other.value + value * other.second);
        }

        Term minus(Term other) {
            return new Term(value - other.value, first - other.first, second - other.second);
        }

        Term timesPower(Term other, int exponent) {
            return exponent == 0 ? this : times(other).timesPower(other, exponent - 1);
        }

        double cross(Term other) {
            return first * other.second - second * other.first;
        }
    }

    static int scalarCount(int order) {
        return (order + 1) * (order + 2) / 2;
    }

    /** How many vector functions are no gradients. */
    static int curlCount(int order) {
        return 3 + (order - 1) * (order + 2) / 2;
    }

    static Basis at(int order, double lambda1, double lambda2) {
        Term[] lambda = {new Term(1 - lambda1 - lambda2, -1, -1), new Term(lambda1, 1, 0), new Term(lambda2, 0, 1)};
        var one = new Term(1, 0, 0);
        var scalars = new ArrayList<>(List.of(lambda));
        var curled = new ArrayList<Term[]>();
        for (int[] ends : ENDS) {
            Term from = lambda[ends[0]];
            Term to = lambda[ends[1]];
            for (int i = 0; i < order - 1; i++) {
                scalars.add(from.times(to).timesPower(to.minus(from), i));
            }
            curled.add(new Term[] {one, from, to});
        }
        for (int j = 0; j < order - 1; j++) {
            Term upwards = lambda[2].timesPower(lambda[2].minus(one.minus(lambda[2])), j);
            curled.add(new Term[] {upwards, lambda[0], lambda[1]});
            for (int i = 0; i + j < order - 1; i++) {
                Term along = scalars.get(3 + i);
                curled.add(new Term[] {one, along, upwards});
                if (i + j < order - 2) {
                    scalars.add(along.times(upwards));
                }
            }
        }
        return of(scalars, curled);
    }

    /** Each of the curled functions is w (a ∇b − b ∇a). */
    private static Basis of(List<Term> scalars, List<Term[]> curled) {
        int count = scalars.size();
        var basis = new Basis(
                new double[count],
                new double[count + curled.size()],
                new double[count + curled.size()],
                new double[curled.size()]);
        for (int i = 0; i < count; i++) {
            basis.scalars[i] = scalars.get(i).value;
            basis.first[i] = scalars.get(i).first;
            basis.second[i] = scalars.get(i).second;
        }
        for (int i = 0; i < curled.size(); i++) {
            Term w = curled.get(i)[0];
            Term a = curled.get(i)[1];
            Term b = curled.get(i)[2];
            var field = new Term(0, a.value * b.first - b.value * a.first, a.value * b.second - b.value * a.second);
            basis.first[count + i] = w.value * field.first;
            basis.second[count + i] = w.value * field.second;
            basis.curls[i] = 2 * w.value * a.cross(b) + w.cross(field);
        }
        return basis;
    }
}
