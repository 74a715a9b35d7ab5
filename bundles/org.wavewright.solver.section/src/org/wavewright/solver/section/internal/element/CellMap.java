package org.wavewright.solver.section.internal.element;

import org.wavewright.physics.section.Curve;
import org.wavewright.solver.section.internal.mesh.Mesh;

/**
 * Where a point of the unit triangle lies in a cell, with the derivatives of x and y by λ1 and λ2. Arcs are met exactly, by
 * the blending of B. Szabó and I. Babuška, <i>Finite Element Analysis</i>, 1991.
 */
record CellMap(double x, double y, double x1, double y1, double x2, double y2) {
    private static final double[][] GRADIENTS = {{-1, -1}, {1, 0}, {0, 1}};

    /** Keeps a point on a vertex from dividing by zero. */
    private static final double NEAR_END = 1e-5;

    static CellMap of(Mesh mesh, Mesh.Cell cell, double lambda1, double lambda2) {
        double[] lambda = {1 - lambda1 - lambda2, lambda1, lambda2};
        double[] xs = coordinate(mesh.xs(), cell.vertices(), lambda);
        double[] ys = coordinate(mesh.ys(), cell.vertices(), lambda);
        for (int side = 0; side < 3; side++) {
            Curve curve = mesh.sides().get(cell.sides()[side]).curve();
            if (!curve.isStraight()) {
                int[] ends = Basis.ENDS[side];
                double t = Math.max(NEAR_END, Math.min(1 - NEAR_END, (1 + lambda[ends[1]] - lambda[ends[0]]) / 2));
                var moved = new Curve(0, 0, curve.x1() - curve.x0(), curve.y1() - curve.y0(), curve.turn());
                double length = curve.length();
                bend(xs, ends, lambda, t, moved.x(t) - t * moved.x1(), length * moved.tangentX(t) - moved.x1());
                bend(ys, ends, lambda, t, moved.y(t) - t * moved.y1(), length * moved.tangentY(t) - moved.y1());
            }
        }
        return new CellMap(xs[0], ys[0], xs[1], ys[1], xs[2], ys[2]);
    }

    /** Negative in a cell whose vertices run clockwise. */
    double determinant() {
        return x1 * y2 - x2 * y1;
    }

    /** Gives the x and y components of the vector functions. */
    void components(Basis basis, double[] alongX, double[] alongY) {
        double inverse = 1 / determinant();
        for (int i = 0; i < alongX.length; i++) {
            alongX[i] = (y2 * basis.first()[i] - y1 * basis.second()[i]) * inverse;
            alongY[i] = (x1 * basis.second()[i] - x2 * basis.first()[i]) * inverse;
        }
    }

    private static double[] coordinate(double[] all, int[] vertices, double[] lambda) {
        double first = all[vertices[1]] - all[vertices[0]];
        double second = all[vertices[2]] - all[vertices[0]];
        return new double[] {all[vertices[0]] + lambda[1] * first + lambda[2] * second, first, second};
    }

    /** Adds λa λb / t (1 − t) times the arc's distance from its chord. */
    private static void bend(double[] coordinate, int[] ends, double[] lambda, double t, double bulge, double slope) {
        double onSide = t * (1 - t);
        double shape = bulge / onSide;
        double shapeSlope = (slope - shape * (1 - 2 * t)) / onSide;
        double product = lambda[ends[0]] * lambda[ends[1]];
        coordinate[0] += product * shape;
        for (int axis = 0; axis < 2; axis++) {
            double from = GRADIENTS[ends[0]][axis];
            double to = GRADIENTS[ends[1]][axis];
            coordinate[1 + axis] +=
                    (from * lambda[ends[1]] + to * lambda[ends[0]]) * shape + product * shapeSlope * (to - from) / 2;
        }
    }
}
