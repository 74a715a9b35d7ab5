package org.wavewright.solver.section.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavewright.solver.section.internal.mesh.Mesh;

/**
 * The integrals of products of a cell's functions, as full square matrices, row by row.
 *
 * @param both of the vector functions
 * @param yy of their y components
 * @param xy of x with y, plus y with x
 * @param curls of the curls, for the functions that have one
 * @param scalars of the scalar functions
 */
record CellIntegrals(double[] both, double[] yy, double[] xy, double[] curls, double[] scalars) {
    /** Integrates the cells of one mesh. Straight ones are combinations of the unit triangle's integrals. */
    static final class Integrator {
        private static final CellMap UNIT = new CellMap(0, 0, 1, 0, 0, 1);

        private record Point(double lambda1, double lambda2, double weight, Basis basis) {}

        private final Mesh mesh;
        private final List<Point> points = new ArrayList<>();
        private final CellIntegrals unit;

        Integrator(Mesh mesh, int order) {
            this.mesh = mesh;
            double[][] rule = gauss(order + 2);
            for (double[] outer : rule) {
                for (double[] inner : rule) {
                    double lambda1 = inner[0] * (1 - outer[0]);
                    double weight = outer[1] * inner[1] * (1 - outer[0]);
                    points.add(new Point(lambda1, outer[0], weight, Basis.at(order, lambda1, outer[0])));
                }
            }
            unit = summed(point -> UNIT);
        }

        CellIntegrals of(Mesh.Cell cell) {
            for (int side : cell.sides()) {
                if (!mesh.sides().get(side).curve().isStraight()) {
                    return summed(point -> CellMap.of(mesh, cell, point.lambda1, point.lambda2));
                }
            }
            CellMap map = CellMap.of(mesh, cell, 0, 0);
            double size = Math.abs(map.determinant());
            return new CellIntegrals(
                    combined(
                            map.x2() * map.x2() + map.y2() * map.y2(),
                            map.x1() * map.x1() + map.y1() * map.y1(),
                            -map.x1() * map.x2() - map.y1() * map.y2(),
                            size),
                    combined(map.x2() * map.x2(), map.x1() * map.x1(), -map.x1() * map.x2(), size),
                    combined(
                            -2 * map.x2() * map.y2(),
                            -2 * map.x1() * map.y1(),
                            map.x1() * map.y2() + map.x2() * map.y1(),
                            size),
                    scaled(unit.curls, 1 / size),
                    scaled(unit.scalars, size));
        }

        private double[] combined(double first, double second, double mixed, double size) {
            double[] sum = new double[unit.both.length];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = (first * (unit.both[i] - unit.yy[i]) + second * unit.yy[i] + mixed * unit.xy[i]) / size;
            }
            return sum;
        }

        private static double[] scaled(double[] matrix, double factor) {
            double[] product = new double[matrix.length];
            for (int i = 0; i < product.length; i++) {
                product[i] = factor * matrix[i];
            }
            return product;
        }

        private CellIntegrals summed(Function<Point, CellMap> maps) {
            Basis any = points.get(0).basis;
            double[] x = new double[any.first().length];
            double[] y = new double[x.length];
            var sums = new CellIntegrals(square(x), square(x), square(x), square(any.curls()), square(any.scalars()));
            for (Point point : points) {
                CellMap map = maps.apply(point);
                double size = Math.abs(map.determinant());
                map.components(point.basis, x, y);
                addProducts(sums.both, point.weight * size, x, x);
                addProducts(sums.both, point.weight * size, y, y);
                addProducts(sums.yy, point.weight * size, y, y);
                addProducts(sums.xy, point.weight * size, x, y);
                addProducts(sums.xy, point.weight * size, y, x);
                addProducts(sums.curls, point.weight / size, point.basis.curls(), point.basis.curls());
                addProducts(sums.scalars, point.weight * size, point.basis.scalars(), point.basis.scalars());
            }
            return sums;
        }

        private static double[] square(double[] functions) {
            return new double[functions.length * functions.length];
        }

        private static void addProducts(double[] matrix, double weight, double[] rows, double[] columns) {
            for (int i = 0; i < rows.length; i++) {
                double factor = weight * rows[i];
                for (int j = 0; j < rows.length; j++) {
                    matrix[i * rows.length + j] += factor * columns[j];
                }
            }
        }
    }

    /** The points from 0 to 1 and the weights of Gauss's rule. */
    static double[][] gauss(int count) {
        var rule = new GaussIntegratorFactory().legendre(count, 0, 1);
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {rule.getPoint(i), rule.getWeight(i)})
                .toArray(double[][]::new);
    }
}
