package org.wavewright.solver.section.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.mesh.Mesh;

/** Integrals of the squared wall current over each lossy surface. */
public final class Walls {
    /** At a point of a wall, the normal component and the curl of each function, times the root of the point's weight. */
    private record Point(int cell, double[] normals, double[] curls) {}

    private final Space space;
    private final List<List<Point>> surfaces = new ArrayList<>();

    public Walls(Space space, int surfaceCount) {
        this.space = space;
        IntStream.range(0, surfaceCount).forEach(surface -> surfaces.add(new ArrayList<>()));
        double[][] rule = CellIntegrals.gauss(space.order + 1);
        for (int place = 0; place < 3; place++) {
            for (double[] point : rule) {
                double[] lambda = new double[3];
                lambda[Basis.ENDS[place][0]] = 1 - point[0];
                lambda[Basis.ENDS[place][1]] = point[0];
                addPoints(place, point[0], point[1], lambda);
            }
        }
    }

    /** ∮ (n·a)(n·b) for each two of some fields u, whose normal component is the current along z. */
    public ComplexMatrix alongZ(int surface, List<ComplexVector> fields) {
        return products(surface, fields, Point::normals);
    }

    /** ∮ curl a curl b, where the curl is the current round the wall. */
    public ComplexMatrix around(int surface, List<ComplexVector> fields) {
        return products(surface, fields, Point::curls);
    }

    private void addPoints(int place, double t, double weight, double[] lambda) {
        Mesh mesh = space.mesh;
        Basis basis = Basis.at(space.order, lambda[1], lambda[2]);
        for (int cell = 0; cell < mesh.cells().size(); cell++) {
            Mesh.Side side = mesh.sides().get(mesh.cells().get(cell).sides()[place]);
            if (side.surface() >= 0 && side.weight() > 0) {
                CellMap map = CellMap.of(mesh, mesh.cells().get(cell), lambda[1], lambda[2]);
                double root = Math.sqrt(weight * side.weight() * side.curve().length());
                double[] x = new double[space.vectors];
                double[] y = new double[space.vectors];
                map.components(basis, x, y);
                double alongX = root * side.curve().tangentX(t);
                double alongY = root * side.curve().tangentY(t);
                var point = new Point(cell, new double[x.length], new double[x.length]);
                for (int i = 0; i < x.length; i++) {
                    point.normals[i] = x[i] * alongY - y[i] * alongX;
                    point.curls[i] =
                            i < space.scalars ? 0 : root * basis.curls()[i - space.scalars] / map.determinant();
                }
                surfaces.get(side.surface()).add(point);
            }
        }
    }

    private ComplexMatrix products(int surface, List<ComplexVector> fields, Function<Point, double[]> functions) {
        List<Point> points = surfaces.get(surface);
        var local = new ComplexVector(space.vectors);
        var samples = new ArrayList<ComplexVector>();
        for (ComplexVector field : fields) {
            var values = new ComplexVector(points.size());
            for (int k = 0; k < points.size(); k++) {
                space.gather(points.get(k).cell, field, local.re(), local.im());
                double[] own = functions.apply(points.get(k));
                for (int i = 0; i < own.length; i++) {
                    values.re()[k] += own[i] * local.re()[i];
                    values.im()[k] += own[i] * local.im()[i];
                }
            }
            samples.add(values);
        }
        return Vectors.products(samples, samples);
    }
}
