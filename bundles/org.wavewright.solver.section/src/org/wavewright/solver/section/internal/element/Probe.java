package org.wavewright.solver.section.internal.element;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.physics.section.Curve;
import org.wavewright.solver.section.internal.mesh.Mesh;

/** Reads fields at points and along lines. */
public final class Probe {
    private static final double ON_THE_SIDE = 1e-7;

    /** A transverse field and its curl, or a scalar one, at a point. */
    public record Value(Complex x, Complex y, Complex curl, Complex scalar) {}

    /** A point in a cell. */
    public record Place(int cell, double lambda1, double lambda2) {}

    private final Space space;
    private final Mesh mesh;

    /** For each cell, the least and greatest x, and then y. */
    private final double[][] boxes;

    public Probe(Space space) {
        this.space = space;
        mesh = space.mesh;
        boxes = mesh.cells().stream().map(this::boxOf).toArray(double[][]::new);
    }

    /** None in metal or beyond the mesh. */
    public Optional<Place> locate(double x, double y) {
        for (int cell = 0; cell < boxes.length; cell++) {
            double[] box = boxes[cell];
            if (box[0] <= x && x <= box[1] && box[2] <= y && y <= box[3]) {
                Place place = invert(cell, x, y);
                if (Math.min(Math.min(place.lambda1, place.lambda2), 1 - place.lambda1 - place.lambda2)
                        >= -ON_THE_SIDE) {
                    return Optional.of(place);
                }
            }
        }
        return Optional.empty();
    }

    /** The number of the material at a place. */
    public int material(Place place) {
        return mesh.cells().get(place.cell).material();
    }

    public Value at(Place place, ComplexVector field) {
        CellMap map = CellMap.of(mesh, mesh.cells().get(place.cell), place.lambda1, place.lambda2);
        Basis basis = Basis.at(space.order, place.lambda1, place.lambda2);
        double[] x = new double[space.vectors];
        double[] y = new double[space.vectors];
        map.components(basis, x, y);
        var local = new ComplexVector(space.vectors);
        space.gather(place.cell, field, local.re(), local.im());
        return new Value(
                sum(x, local, 0),
                sum(y, local, 0),
                sum(basis.curls(), local, space.scalars).divide(map.determinant()),
                sum(basis.scalars(), local, 0));
    }

    /** The integral of a transverse field along a whole upright line at some x, or along a level one at some y. */
    public Function<ComplexVector, Complex> line(boolean upright, double position) {
        double[] cuts = mesh.sides().stream()
                .flatMapToDouble(side -> crossing(side.curve(), upright, position))
                .sorted()
                .distinct()
                .toArray();
        var places = new ArrayList<Place>();
        var weights = new ArrayList<Double>();
        double[][] rule = CellIntegrals.gauss(space.order + 1);
        for (int i = 1; i < cuts.length; i++) {
            double length = cuts[i] - cuts[i - 1];
            for (double[] point : rule) {
                double along = cuts[i - 1] + point[0] * length;
                locate(upright ? position : along, upright ? along : position).ifPresent(place -> {
                    places.add(place);
                    weights.add(point[1] * length);
                });
            }
        }
        return field -> {
            Complex sum = Complex.ZERO;
            for (int i = 0; i < places.size(); i++) {
                Value value = at(places.get(i), field);
                sum = sum.add((upright ? value.y : value.x).multiply(weights.get(i)));
            }
            return sum;
        };
    }

    private static DoubleStream crossing(Curve curve, boolean upright, double position) {
        DoubleUnaryOperator offset = t -> (upright ? curve.x(t) : curve.y(t)) - position;
        double start = offset.applyAsDouble(0);
        double end = offset.applyAsDouble(1);
        if (Math.min(start, end) > ON_THE_SIDE * curve.chord() || Math.max(start, end) < -ON_THE_SIDE * curve.chord()) {
            return DoubleStream.empty();
        }
        double low = 0;
        for (double step = 0.5; step > 1e-12; step /= 2) {
            low += offset.applyAsDouble(low + step) * start > 0 ? step : 0;
        }
        return DoubleStream.of(upright ? curve.y(low) : curve.x(low));
    }

    private static Complex sum(double[] functions, ComplexVector local, int first) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < functions.length; i++) {
            re += functions[i] * local.re()[first + i];
            im += functions[i] * local.im()[first + i];
        }
        return new Complex(re, im);
    }

    /** By Newton's method, which is done after one step in a straight cell. */
    private Place invert(int cell, double x, double y) {
        double lambda1 = 1.0 / 3;
        double lambda2 = 1.0 / 3;
        for (int step = 0; step < 12; step++) {
            CellMap map = CellMap.of(mesh, mesh.cells().get(cell), lambda1, lambda2);
            double first = (map.y2() * (x - map.x()) - map.x2() * (y - map.y())) / map.determinant();
            double second = (map.x1() * (y - map.y()) - map.y1() * (x - map.x())) / map.determinant();
            lambda1 += first;
            lambda2 += second;
            if (Math.abs(first) + Math.abs(second) < ON_THE_SIDE) {
                return new Place(cell, lambda1, lambda2);
            }
        }
        return new Place(cell, -1, -1);
    }

    private double[] boxOf(Mesh.Cell cell) {
        double far = Double.POSITIVE_INFINITY;
        double[] box = {far, -far, far, -far};
        for (int side : cell.sides()) {
            Curve curve = mesh.sides().get(side).curve();
            double slack = curve.chord() * (ON_THE_SIDE + Math.abs(curve.turn()) / 7);
            box[0] = Math.min(box[0], Math.min(curve.x0(), curve.x1()) - slack);
            box[1] = Math.max(box[1], Math.max(curve.x0(), curve.x1()) + slack);
            box[2] = Math.min(box[2], Math.min(curve.y0(), curve.y1()) - slack);
            box[3] = Math.max(box[3], Math.max(curve.y0(), curve.y1()) + slack);
        }
        return box;
    }
}
