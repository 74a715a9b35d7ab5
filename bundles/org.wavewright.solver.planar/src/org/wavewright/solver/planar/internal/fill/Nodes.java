package org.wavewright.solver.planar.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.physics.shape.Direction;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Squeeze;

/**
 * A few points in each element that stand for its currents and charges towards any smooth field: each unknown's weight at a
 * node is its integral with that node's polynomial of Lagrange.
 */
public final class Nodes {
    static final int COMPONENTS = Points.PARTS / 2;
    private static final int MOST = 12;

    private final Points points;
    private final int[] firstOfElement;
    private final int size;

    /** As [node, component][entry]. */
    final int[][] unknowns;

    final double[][] weights;

    /** @param wavenumberAt how fast the fields vary over an element, in rad/m */
    public Nodes(Basis basis, Mirror mirror, ToDoubleFunction<Element> wavenumberAt) {
        size = basis.size();
        List<Element> elements = basis.mesh().elements();
        int[][] counts = new int[elements.size()][2];
        firstOfElement = new int[elements.size() + 1];
        for (int e = 0; e < counts.length; e++) {
            Element element = elements.get(e);
            double wavenumber = wavenumberAt.applyAsDouble(element);
            Arrays.setAll(
                    counts[e],
                    direction -> countFor(wavenumber * element.shape().length(direction)));
            firstOfElement[e + 1] = firstOfElement[e] + mirror.copies() * counts[e][0] * counts[e][1];
        }
        points = new Points(firstOfElement[counts.length]);
        unknowns = new int[COMPONENTS * points.count()][];
        weights = new double[unknowns.length][];
        for (int e = 0; e < counts.length; e++) {
            addElement(basis, e, counts[e]);
            if (mirror.copies() > 1) {
                addImage(e, mirror);
            }
        }
    }

    private static int countFor(double radians) {
        return (int) Math.min(MOST, 1.9 + 1.2 * Math.sqrt(radians) + 0.7 * radians + (radians < 0.02 ? 0.1 : 0));
    }

    private void addElement(Basis basis, int e, int[] counts) {
        Element element = basis.mesh().elements().get(e);
        Polynomials own = basis.polynomials(e);
        double[][] places = {GaussLegendre.onUnitInterval(counts[0])[0], GaussLegendre.onUnitInterval(counts[1])[0]};
        double[][][] inU = moments(element.u().squeeze(), own.alongU(), places[0]);
        double[][][] inV = moments(element.v().squeeze(), own.alongV(), places[1]);
        double[] place = new double[6];
        for (int a = 0; a < counts[0]; a++) {
            for (int b = 0; b < counts[1]; b++) {
                int node = firstOfElement[e] + a * counts[1] + b;
                element.shape().locate(places[0][a], places[1][b], place);
                points.set(node, new Coordinate(place[0], place[1]), element.stratum());
                double[] charges = new double[own.charges()];
                multiply(inU[0][a], inV[0][b], 1, charges, 0);
                keep(COMPONENTS * node, basis.scalars(e), charges);
                for (int axis = 0; axis < 2; axis++) {
                    double[] currents = new double[own.currents()];
                    if (own.carriesCurrent()) {
                        multiply(inU[1][a], inV[0][b], tangent(place, 2, axis), currents, 0);
                        multiply(inU[0][a], inV[1][b], tangent(place, 4, axis), currents, own.current(1, 0, 0));
                    }
                    keep(COMPONENTS * node + 1 + axis, basis.vectors(e), currents);
                }
            }
        }
    }

    private void addImage(int e, Mirror mirror) {
        int half = (firstOfElement[e + 1] - firstOfElement[e]) / 2;
        for (int node = firstOfElement[e]; node < firstOfElement[e] + half; node++) {
            points.set(
                    node + half,
                    new Coordinate(mirror.reflect(points.x()[node]), points.z()[node]),
                    points.strata()[node]);
            for (int component = 0; component < COMPONENTS; component++) {
                int slot = COMPONENTS * node + component;
                unknowns[slot + COMPONENTS * half] = unknowns[slot];
                weights[slot + COMPONENTS * half] = 2 * component == Points.partAlong(Direction.X)
                        ? Arrays.stream(weights[slot]).map(weight -> -weight).toArray()
                        : weights[slot];
            }
        }
    }

    /** With what rounding has left across an axis dropped, so that the weights stay sparse. */
    private static double tangent(double[] place, int first, int axis) {
        return Math.abs(place[first + axis]) > 1e-9 * Math.abs(place[first + 1 - axis]) ? place[first + axis] : 0;
    }

    /** As [0 for P_i, or 1 for F_a ds/du][node][polynomial]. */
    private static double[][][] moments(Squeeze squeeze, int order, double[] places) {
        double[][] gauss = GaussLegendre.onUnitInterval((order + 3 * places.length) / 2 + 2);
        double[][][] sums = {new double[places.length][order], new double[places.length][order + 1]};
        double[] legendre = new double[order];
        double[] flux = new double[order + 1];
        for (int point = 0; point < gauss[0].length; point++) {
            double u = gauss[0][point];
            double s = squeeze.position(u);
            Polynomials.evaluate(u, order, legendre, flux);
            for (int node = 0; node < places.length; node++) {
                double weight = gauss[1][point];
                for (int other = 0; other < places.length; other++) {
                    weight *= other == node ? 1 : (s - places[other]) / (places[node] - places[other]);
                }
                for (int i = 0; i < order; i++) {
                    sums[0][node][i] += weight * legendre[i];
                }
                for (int i = 0; i <= order; i++) {
                    sums[1][node][i] += weight * squeeze.slope(u) * flux[i];
                }
            }
        }
        return sums;
    }

    private static void multiply(double[] inU, double[] inV, double factor, double[] out, int first) {
        for (int i = 0; i < inU.length; i++) {
            for (int j = 0; j < inV.length; j++) {
                boolean vanishes = Math.abs(inU[i]) < 1e-14 || Math.abs(inV[j]) < 1e-14;
                out[first + i * inV.length + j] = vanishes ? 0 : factor * inU[i] * inV[j];
            }
        }
    }

    private void keep(int slot, List<Term> terms, double[] byPolynomial) {
        int[] own = new int[terms.size()];
        double[] values = new double[terms.size()];
        int count = 0;
        for (Term term : terms) {
            if (byPolynomial[term.polynomial()] != 0) {
                own[count] = term.unknown();
                values[count++] = term.sign() * byPolynomial[term.polynomial()];
            }
        }
        unknowns[slot] = Arrays.copyOf(own, count);
        weights[slot] = Arrays.copyOf(values, count);
    }

    public Points points() {
        return points;
    }

    /** The nodes of an element are those from its first up to the next one's first. */
    public int firstOf(int element) {
        return firstOfElement[element];
    }

    /** What currents with these amplitudes put on the points. */
    public double[] sources(double[] amplitudes) {
        double[] sources = new double[Points.PARTS * points.count()];
        for (int slot = 0; slot < unknowns.length; slot++) {
            for (int k = 0; k < unknowns[slot].length; k++) {
                sources[2 * slot] += weights[slot][k] * amplitudes[2 * unknowns[slot][k]];
                sources[2 * slot + 1] += weights[slot][k] * amplitudes[2 * unknowns[slot][k] + 1];
            }
        }
        return sources;
    }

    /** The reaction of each unknown with potentials at the points. */
    public double[] reactions(double[] potentials) {
        double[] reactions = new double[2 * size];
        for (int slot = 0; slot < unknowns.length; slot++) {
            for (int k = 0; k < unknowns[slot].length; k++) {
                reactions[2 * unknowns[slot][k]] += weights[slot][k] * potentials[2 * slot];
                reactions[2 * unknowns[slot][k] + 1] += weights[slot][k] * potentials[2 * slot + 1];
            }
        }
        return reactions;
    }
}
