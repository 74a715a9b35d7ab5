package org.wavewright.solver.planar.internal.integral;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Squeeze;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/**
 * The integrals of J·J over the metal, which give its loss. At a knife edge they diverge, so they stop short of it by
 * 1/290 of the metal's thickness, which gives the loss of a square edge. Source: L. Lewin, IEEE Trans. MTT-32 (1984), and
 * E. L. Barsotti, E. F. Kuester and J. M. Dunn, MTT-39 (1991).
 */
public final class Overlaps {
    /** The distance from an edge at which the integrals stop, over the thickness. */
    public static final double STOP_PER_THICKNESS = 1 / 290.8;

    private Overlaps() {}

    /**
     * Returns matrices as {@link Reactions#byCell} does for one kernel. A via counts as its rim.
     *
     * @param weight of each element, such as the resistance per square of its metal
     * @param thickness of each element's metal, in metres and above zero
     */
    public static double[][][] of(Basis basis, ToDoubleFunction<Element> weight, ToDoubleFunction<Element> thickness) {
        var assembly = new Assembly(basis, 1, 0);
        Mesh mesh = basis.mesh();
        for (int e = 0; e < mesh.elements().size(); e++) {
            Element element = mesh.elements().get(e);
            double half = weight.applyAsDouble(element) / 2;
            Polynomials own = basis.polynomials(e);
            if (half != 0 && own.carriesCurrent()) {
                double[][] block = ofSheet(element, own, STOP_PER_THICKNESS * thickness.applyAsDouble(element));
                assembly.add(0, basis.vectors(e), basis.vectors(e), 0, half, block);
            } else if (half != 0) {
                List<Term> net = basis.scalars(e).stream()
                        .filter(term -> term.polynomial() == 0)
                        .toList();
                assembly.add(0, net, net, 0, half, new double[][] {{squaresOfVia(mesh, element)}});
            }
        }
        return Arrays.stream(assembly.matrices).map(kernels -> kernels[0]).toArray(double[][][]::new);
    }

    private static double squaresOfVia(Mesh mesh, Element element) {
        double rim = 0;
        for (int side = 0; side < 4; side++) {
            Coordinate middle = element.shape().onSide(side, 0.5);
            boolean isShared = mesh.elements().stream()
                    .filter(other -> other != element && other.stratum() == element.stratum())
                    .anyMatch(other -> IntStream.range(0, 4)
                            .anyMatch(k -> other.shape().onSide(k, 0.5).distance(middle) <= mesh.tolerance()));
            rim += isShared ? 0 : element.shape().sideLength(side);
        }
        Stratum span = mesh.strata().get(element.stratum());
        return rim > mesh.tolerance() ? (span.high() - span.low()) / rim : 0;
    }

    private static double[][] ofSheet(Element element, Polynomials own, double stop) {
        Rule u = stopping(element, 0, own, stop);
        Rule v = stopping(element, 1, own, stop);
        int size = own.currents();
        double[][] block = new double[size][size];
        double[][] current = new double[2][size];
        double[] place = new double[6];
        for (int i = 0; i < u.count; i++) {
            for (int j = 0; j < v.count; j++) {
                element.locate(u.u[i], v.u[j], place);
                // The rules' polynomials each hold the weight, so their product holds it once too often.
                double area = Math.abs(place[2] * place[5] - place[3] * place[4]) * u.weight[i] * v.weight[j];
                fill(current, own, 0, u.flux, i, v.legendre, j, place);
                fill(current, own, 1, u.legendre, i, v.flux, j, place);
                for (int a = 0; a < size; a++) {
                    double x = current[0][a] / area;
                    double z = current[1][a] / area;
                    double[] row = block[a];
                    for (int b = 0; b < size; b++) {
                        row[b] += x * current[0][b] + z * current[1][b];
                    }
                }
            }
        }
        return block;
    }

    private static void fill(
            double[][] current,
            Polynomials own,
            int direction,
            double[][] inU,
            int pointU,
            double[][] inV,
            int pointV,
            double[] place) {
        for (int i = 0; i < inU.length; i++) {
            for (int j = 0; j < inV.length; j++) {
                double value = inU[i][pointU] * inV[j][pointV];
                current[0][own.current(direction, i, j)] = value * place[2 + 2 * direction];
                current[1][own.current(direction, i, j)] = value * place[3 + 2 * direction];
            }
        }
    }

    private static Rule stopping(Element element, int direction, Polynomials own, double stop) {
        Squeeze squeeze = element.course(direction).squeeze();
        var rule = new Rule(squeeze, own.along(direction));
        // Across a skewed element the edge is nearer than along its side.
        Foot centre = Foot.at(element.shape(), 0.5, 0.5, 0, 0);
        double width = (direction == 0 ? centre.rateS() : centre.rateT()) * centre.sine();
        double fraction = Math.min(stop / width, 0.01);
        double low = squeeze.atLow() ? squeeze.inverse(fraction) : 0;
        double high = squeeze.atHigh() ? squeeze.inverse(1 - fraction) : 1;
        double variation = 3 * rule.degree();
        rule.addGraded(low, 0.5, squeeze.atLow() ? low : 1, 0.8, variation);
        rule.addGraded(high, 0.5, squeeze.atHigh() ? 1 - high : 1, 0.8, variation);
        return rule;
    }
}
